# pilefe run examples/bored-pile.yaml
# pilefe pushover examples/bored-pile.yaml --to 200mm --at 10mm,25mm
# pilefe stiffness examples/bored-pile.yaml --spacing 1 --out results
# pilefe length examples/bored-pile.yaml --limit 25mm --from 4 --steps 12
# A reinforced concrete pile under an abutment. It cracks in service, and its cage is lighter below 10 m.
format: 1
name: Abutment pile
pile:
  installation: bored
  material: concrete
  sections:
    - length: 10
      shape: circle
      diameter: 0.9
      concrete: {strength: 32 MPa}
      reinforcement: {bars: 16, diameter: 25 mm, cover: 85 mm, yield_stress: 500 MPa}
    - length: 8
      shape: circle
      diameter: 0.9
      concrete: {strength: 32 MPa}
      reinforcement: {bars: 8, diameter: 25 mm, cover: 85 mm, yield_stress: 500 MPa}
soil:
  water_table: 3
  layers:
    - name: Firm clay
      bottom: 4
      unit_weight: 18
      su: [45, 60]
      eps50: 0.01
      lateral: {model: matlock-soft-clay}
    - name: Medium dense sand
      bottom: 25
      unit_weight: 19.5
      phi: 34
      lateral: {model: api-sand, k: 16000}
load_cases:
  - {name: Free head, shear: 280, moment: 100, axial: 1500}
  - {name: Capped, shear: 450, axial: 1500, head: fixed}
