# pilefe run examples/jetty-pile.yaml
# pilefe buckling examples/jetty-pile.yaml
# pilefe pushover examples/jetty-pile.yaml --to 1.2
# A steel pipe pile standing 12 m above a soft seabed, with a brace 3 m below the deck.
format: 1
name: Jetty pile
pile:
  top: -12
  installation: driven
  material: steel
  sections:
    - {length: 34, shape: pipe, diameter: 610 mm, wall: 16 mm, E: 210 GPa, yield_stress: 355 MPa, bending: nonlinear}
  supports:
    - {depth: -9, stiffness: 300}
soil:
  water_table: -8
  layers:
    - name: Soft clay
      bottom: 12
      unit_weight: 16
      su: [8, 28]
      eps50: 0.02
      lateral: {model: matlock-soft-clay}
    - name: Dense sand
      bottom: 30
      unit_weight: 20
      phi: 36
      lateral: {model: api-sand, k: 25000}
load_cases:
  - {name: Berthing, shear: 120, axial: 900, head: fixed}
  - name: Current
    axial: 1400
    head: fixed
    distributed_loads:
      - {top: -8, bottom: 0, load: [2.5, 1]}
