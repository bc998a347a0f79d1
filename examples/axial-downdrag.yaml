# pilefe axial examples/axial-downdrag.yaml
# pilefe axial examples/axial-downdrag.yaml --to 60mm --report axial.html
# A closed pipe pile under an abutment. The new fill consolidates the soft clay, which drags the pile down.
format: 1
name: Abutment pile
pile:
  installation: driven
  material: steel
  end: closed
  sections:
    - {length: 24, shape: pipe, diameter: 610 mm, wall: 16 mm, E: 210 GPa}
  tip: {model: api}
soil:
  water_table: 3
  settlement: [[0, 120 mm], [3, 120 mm], [14, 0]]
  layers:
    - {name: Fill, bottom: 3, unit_weight: 19, phi: 32, axial: {model: api-sand}}
    - {name: Soft clay, bottom: 14, unit_weight: 16.5, su: [18, 35], axial: {model: api-clay}}
    - {name: Stiff clay, bottom: 19, unit_weight: 19, su: 95, axial: {model: api-clay, residual: 0.8}}
    - {name: Dense sand, bottom: 32, unit_weight: 20, phi: 36, axial: {model: api-sand}}
load_cases:
  - {name: Unloaded, axial: 0}
  - {name: Dead load, axial: 900}
  - {name: Dead and live, axial: 1500}
