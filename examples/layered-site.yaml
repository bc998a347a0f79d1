# pilefe run examples/layered-site.yaml
# A steel pipe pile for a bridge pier, standing 1.5 m above a site of sand over clay over sand.
format: 1
name: Pier 3
pile:
  top: -1.5
  installation: driven
  material: steel
  sections:
    - {length: 12, shape: pipe, diameter: 1.0, wall: 30 mm, E: 210 GPa}
    - {length: 14, shape: pipe, diameter: 1.0, wall: 20 mm, E: 210 GPa}
soil:
  water_table: 2
  layers:
    - name: Loose sand
      bottom: 5
      unit_weight: 18
      phi: 32
      lateral: {model: api-sand, k: 10000}
    - name: Firm clay
      bottom: 12
      unit_weight: 17
      su: [30, 60]
      eps50: 0.01
      lateral: {model: matlock-soft-clay}
    - name: Dense sand
      bottom: 30
      unit_weight: 20
      phi: 36
      lateral: {model: api-sand, k: 25000}
load_cases:
  - {name: Service, shear: 400, moment: 200, axial: 2000}
  - {name: Storm, shear: 800, moment: 400, axial: 2000}
  - {name: Capped, shear: 800, axial: 2000, head: fixed}
