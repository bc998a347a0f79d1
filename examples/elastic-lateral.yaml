# pilefe elastic examples/elastic-lateral.yaml
# A bored pile in stiff clay at working load, with a free head and with a fixed one.
format: 1
name: Gantry base
pile:
  sections:
    - {length: 15, shape: circle, diameter: 0.6, E: 30 GPa}
soil:
  layers:
    - {name: Stiff clay, bottom: 30, E: 35 MPa, nu: 0.5}
load_cases:
  - {name: Free head, shear: 120}
  - {name: With moment, shear: 120, moment: 90}
  - {name: Fixed head, shear: 120, head: fixed}
