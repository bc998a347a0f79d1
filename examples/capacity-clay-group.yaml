# pilefe capacity examples/capacity-clay-group.yaml
# pilefe capacity examples/capacity-clay-group.yaml --step 2 --units us
# Nine precast piles under a tank wall. New fill makes the soft clay settle and drag them down.
format: 1
name: Tank wall
pile:
  top: 1                        # cut off 1 m below the ground
  installation: driven
  material: concrete
  sections:
    - {length: 19, shape: rectangle, width: 400 mm, depth: 400 mm, E: 32 GPa}
soil:
  water_table: 2
  layers:
    - {name: Sand fill, bottom: 2, unit_weight: 18, phi: 30}
    - {name: Soft clay, bottom: 5, unit_weight: 16, su: 18, compressible: true}
    - {name: Firm clay, bottom: 13, unit_weight: 18, su: [40, 70]}
    - {name: Stiff clay, bottom: 30, unit_weight: 20, su: [110, 160]}
load_cases:
  - {name: Service, axial: 260}
group:
  grid: {nx: 3, ny: 3, spacing: 1.2}
  load_cases:
    - {name: Full tank, fz: 2000}
    - {name: Wind, fz: 1300, mx: 250, my: 500}
capacity:
  alpha_method: tomlinson
  yield_moment: 180
