# pilefe run examples/monopile.yaml
# pilefe curves examples/monopile.yaml --depth 6,18
# A wind turbine's monopile in dense sand over till, on the PISA springs. The load acts 50 m above the sea bed.
format: 1
name: Monopile
pile:
  sections:
    - {length: 30, shape: pipe, diameter: 7.5, wall: 75 mm, E: 210 GPa}
soil:
  water_table: -30
  layers:
    - {name: Dense sand, bottom: 12, unit_weight: 20, relative_density: 75, G0: [20 MPa, 130 MPa], lateral: {model: pisa-sand}}
    - {name: Till, bottom: 40, unit_weight: 21, su: [140, 220], G0: [150 MPa, 330 MPa], lateral: {model: pisa-clay}}
load_cases:
  - {name: Operating, shear: 2500, moment: 125000}
  - {name: Storm, shear: 8000, moment: 400000}
analysis:
  beam: timoshenko
