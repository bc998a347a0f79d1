# pilefe run examples/studies/pier.yaml
# The model that the studies in this folder start from: a driven pipe pile through soft clay into sand.
format: 1
name: Jetty pile
pile:
  top: -2
  installation: driven
  material: steel
  sections:
    - {length: 24, shape: pipe, diameter: 0.9, wall: 20 mm, E: 210 GPa}
soil:
  water_table: 0
  layers:
    - name: Soft clay
      bottom: 7
      unit_weight: 17
      su: 30
      eps50: 0.012
      lateral: {model: api-clay}
    - name: Medium dense sand
      bottom: 35
      unit_weight: 19.5
      phi: 34
      lateral: {model: api-sand, k: 20000}
load_cases:
  - {name: Mooring, shear: 200, axial: 1200}
  - {name: Berthing, shear: 450, axial: 1200, head: fixed}
analysis:
  element_length: 0.25
