# pilefe settle examples/settlement-clay.yaml
# pilefe settle examples/settlement-clay.yaml --set settlement.cap=flexible
# Nine bored friction piles under a column, in stiff clay over rock. E is undrained, so the elastic methods give the
# immediate settlement and the equivalent raft gives the long-term one.
format: 1
name: Column C4
pile:
  installation: bored
  material: concrete
  sections:
    - {length: 18, shape: circle, diameter: 0.6, E: 30 GPa}
soil:
  water_table: 2
  rigid_base: 36
  layers:
    - {name: Firm clay, bottom: 6, unit_weight: 18, su: 50, E: 20 MPa, nu: 0.5}
    - {name: Stiff clay, bottom: 36, unit_weight: 19.5, su: [90, 210], E: [36 MPa, 84 MPa], nu: 0.5, Cc: 0.2, Cr: 0.03, e0: 0.75, OCR: 2.5}
group:
  grid: {nx: 3, ny: 3, spacing: 1.8}
  load_cases:
    - {name: Permanent, fz: 4500}
    - {name: With wind, fz: 4500, my: 900}
