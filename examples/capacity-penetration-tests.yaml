# pilefe capacity examples/capacity-penetration-tests.yaml
# pilefe capacity examples/capacity-penetration-tests.yaml --lengths 12,14,16 --json
# A driven pile in sand, checked by the static formula, by SPT and by CPT. The site data are made up for this example.
format: 1
name: Warehouse column
pile:
  installation: driven
  material: concrete
  sections:
    - {length: 14, shape: circle, diameter: 450 mm, E: 32 GPa}
soil:
  water_table: 3
  layers:
    - {name: Loose silty sand, bottom: 6, unit_weight: 18, phi: 29, soil_type: silty-sand}
    - {name: Medium sand, bottom: 9, unit_weight: 19, phi: 33}
    - {name: Dense sand, bottom: 20, unit_weight: 20, phi: 37}
  cpt: [[0, 0.8 MPa], [1, 2.5 MPa], [3, 2.0 MPa], [6, 3.5 MPa], [6.5, 7 MPa], [9, 8 MPa], [10, 13 MPa],
        [11.5, 11 MPa], [12.5, 15 MPa], [14.3, 16 MPa], [14.6, 13.5 MPa], [15.5, 17 MPa], [20, 19 MPa]]
  spt:
    - {depth: 1.5, N: 6}
    - {depth: 3, N: 5}
    - {depth: 4.5, N: 8}
    - {depth: 7.5, N: 18}
    - {depth: 10.5, N: 30}
    - {depth: 12, N: 32}
    - {depth: 13.5, N: 36}
    - {depth: 15, N: 38}
    - {depth: 16.5, N: 42}
    - {depth: 18, N: 50, refusal: true}
load_cases:
  - {name: Service, axial: 700}
capacity:
  limits: true
  yield_moment: 160
