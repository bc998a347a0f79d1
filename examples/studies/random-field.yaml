# pilefe sweep examples/studies/random-field.yaml --out field.h5
# pilefe summary field.h5 --limit head_deflection=50mm
# The clay's mean strength is uncertain, and its strength also scatters with depth. Which matters more?
format: 1
model: pier.yaml
sampling: {method: sobol, count: 2048}
vary:
  soil.layers[0].su: {lognormal: {mean: 30 kPa, cov: 0.15}}
random_fields:
  - path: soil.layers[0].su
    cov: 0.3
    correlation_length: 1.5 m
