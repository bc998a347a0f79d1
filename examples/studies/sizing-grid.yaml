# pilefe sweep examples/studies/sizing-grid.yaml --out sizing.csv
# Every combination of length, diameter, clay curve and loading, as a table for a spreadsheet.
format: 1
model: pier.yaml
sampling: {method: grid}
vary:
  pile.sections[0].length: {from: 14, to: 26, steps: 7}
  pile.sections[0].diameter: {values: [762 mm, 914 mm, 1067 mm]}
  soil.layers[0].lateral.model: {values: [api-clay, matlock-soft-clay]}
  analysis.loading: {values: [static, cyclic]}
