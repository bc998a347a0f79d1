# pilefe settle examples/settlement-sand.yaml
# Nine driven piles in sand, with a load test on one of them and a borehole.
format: 1
name: Tank plinth
pile:
  installation: driven
  material: concrete
  sections:
    - {length: 10, shape: circle, diameter: 0.3, E: 30 GPa}
soil:
  water_table: 3
  layers:
    - {name: Medium sand, bottom: 30, unit_weight: 19, phi: 33, E: [10 MPa, 40 MPa], nu: 0.3}
  spt:
    - {depth: 2, N: 9}
    - {depth: 4, N: 11}
    - {depth: 6, N: 14}
    - {depth: 8, N: 15}
    - {depth: 10, N: 17}
    - {depth: 12, N: 19}
    - {depth: 14, N: 22}
load_cases:
  - {name: Working, axial: 150}     # the mean load on each pile
group:
  grid: {nx: 3, ny: 3, spacing: 1.0}
settlement:
  load_test: [[0, 0], [75, 3 mm], [150, 8 mm], [225, 16 mm], [300, 30 mm]]
