# pilefe group examples/group-pier.yaml
# pilefe group examples/group-pier.yaml --set group.connection=pinned --report group.html
# Eight pipe piles under a river pier. The four at the ends are battered 1 in 5 against a ship's impact.
format: 1
name: River pier
pile:
  top: -2
  installation: driven
  material: steel
  end: open
  sections:
    - {length: 28, shape: pipe, diameter: 0.9, wall: 22 mm, E: 210 GPa, yield_stress: 355 MPa}
  tip: {model: api}
soil:
  water_table: -3
  scour: {general: 1}
  layers:
    - {name: Loose sand, bottom: 5, unit_weight: 18, phi: 31, lateral: {model: api-sand, k: 8000}, axial: {model: api-sand}}
    - {name: Firm clay, bottom: 14, unit_weight: 18, su: [40, 70], eps50: 0.01, lateral: {model: api-clay}, axial: {model: api-clay}}
    - {name: Dense sand, bottom: 35, unit_weight: 20, phi: 37, lateral: {model: api-sand, k: 28000}, axial: {model: api-sand}}
group:
  connection: fixed
  p_multipliers: aashto
  piles:
    - {x: -4.5, y: -1.5, batter_x: -0.2}
    - {x: -1.5, y: -1.5}
    - {x: 1.5, y: -1.5}
    - {x: 4.5, y: -1.5, batter_x: 0.2}
    - {x: -4.5, y: 1.5, batter_x: -0.2}
    - {x: -1.5, y: 1.5}
    - {x: 1.5, y: 1.5}
    - {x: 4.5, y: 1.5, batter_x: 0.2}
  load_cases:
    - {name: Braking, fy: 400, fz: 12000, mx: 2400}
    - {name: Ship impact, fx: 2200, fy: 300, fz: 11000, my: -4400, mz: 1200}
