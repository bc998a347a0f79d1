# pilefe sweep examples/studies/uncertain-ground.yaml --out ground.h5
# pilefe summary ground.h5 --limit head_deflection=75mm --limit max_moment=3000
# pilefe reliability examples/studies/uncertain-ground.yaml --limit head_deflection=100mm --samples 2000
# How likely is the head to move too far, given the scatter in the ground and in the mooring load?
format: 1
model: pier.yaml
sampling: {method: latin-hypercube, count: 5000, seed: 1}
vary:
  load_cases[0].shear: {lognormal: {mean: 200, cov: 0.2}}
  soil.layers[0].su: {lognormal: {mean: 30 kPa, cov: 0.3}}
  soil.layers[0].eps50: {lognormal: {mean: 0.012, cov: 0.3, max: 0.03}}
  soil.layers[0].bottom: {uniform: [5.5, 8.5]}
  soil.layers[1].phi: {normal: {mean: 34, sd: 2, min: 29, max: 40}}
correlations:                   # stronger clay is stiffer
  - between: soil.layers[0].su
    and: soil.layers[0].eps50
    coefficient: -0.6
