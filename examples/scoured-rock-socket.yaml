# pilefe run examples/scoured-rock-socket.yaml
# pilefe curves examples/scoured-rock-socket.yaml --load-case Flood
# A river pier's shaft, socketed in mudstone, after the design flood has scoured the bed.
format: 1
name: River pier
pile:
  top: -4
  sections:
    - {length: 19, shape: circle, diameter: 1.5, E: 28 GPa}
soil:
  water_table: -3
  scour: {general: 1, local: 2.25}
  layers:
    - {name: River sand, bottom: 6, unit_weight: 19, phi: 33, lateral: {model: reese-sand, k: 16300}}
    - {name: Stiff clay, bottom: 10, unit_weight: 20, su: [110, 150], eps50: 0.005, lateral: {model: stiff-clay-no-free-water}}
    - {name: Mudstone, bottom: 20, qu: 2.5 MPa, E: 250 MPa, RQD: 60, lateral: {model: weak-rock}}
load_cases:
  - {name: Flood, shear: 450, axial: 4000, distributed_loads: [{top: -3, bottom: 3.25, load: [12, 4]}]}
analysis:
  layering: georgiadis
