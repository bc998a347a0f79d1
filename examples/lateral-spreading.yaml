# pilefe run examples/lateral-spreading.yaml
# pilefe curves examples/lateral-spreading.yaml --depth 1,2.5,4,8 --load-case Spreading
# A clay crust slides 0.3 m towards a river on liquefied sand, and drags a pile with it.
format: 1
name: Abutment pile in spreading ground
pile:
  sections:
    - {length: 20, shape: pipe, diameter: 0.9, wall: 22 mm, E: 210 GPa}
soil:
  water_table: 2.5
  movement: [[0, 0.3], [2.5, 0.3], [6, 0]]
  layers:
    - {name: Crust, bottom: 2.5, unit_weight: 18, su: 35, eps50: 0.01, lateral: {model: matlock-soft-clay}}
    - {name: Liquefied sand, bottom: 6, unit_weight: 18.5, lateral: {model: liquefied-sand}}
    - {name: Dense sand, bottom: 25, unit_weight: 20, phi: 38, lateral: {model: reese-sand, k: 33900}}
load_cases:
  - {name: Spreading}
  - {name: With the deck's inertia, shear: 100, axial: 1200}
  - {name: Propped by the deck, deflection: 0, axial: 1200}
