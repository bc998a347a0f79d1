# pilefe capacity examples/site-data/warehouse.yaml
# pilefe capacity examples/site-data/warehouse.yaml --set soil.spt.borehole=BH2
# pilefe run examples/site-data/warehouse.yaml
# pilefe load-test examples/site-data/load-test.csv --model examples/site-data/warehouse.yaml --report load-test.html
# A driven pile designed from site files as they arrive, and then load tested. The data are made up for this example.
format: 1
name: Warehouse test pile
pile:
  installation: driven
  material: concrete
  sections:
    - {length: 14, shape: circle, diameter: 450 mm, E: 32 GPa}
soil:
  water_table: 3
  layers: layers.csv
  cpt: cpt-1.gef
  spt: {file: boreholes.ags, borehole: BH1}
load_cases:
  - {name: Service, axial: 700, shear: 40}
capacity:
  limits: true
