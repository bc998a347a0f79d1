# pilefe driving examples/driving-and-lifting.yaml
# pilefe lifting examples/driving-and-lifting.yaml
# A precast pile from the casting yard to its final set under a 5 tonne drop hammer.
format: 1
name: Precast pile P12
pile:
  installation: driven
  material: concrete
  sections:
    - {length: 15, shape: rectangle, width: 350 mm, depth: 350 mm, E: 35 GPa}
driving:
  hammer: drop
  ram_weight: 5 tf
  drop: 0.9
  helmet_weight: 4
  set: 4 mm                     # mean of the last 5 blows
  required_allowable: 250
lifting:
  dynamic_factor: 1.5
