# The reference study with a different mesh in every sample.
format: 1
model: reference-pile.yaml
sampling: {method: latin-hypercube, count: 500000, seed: 1}
vary:
  load_cases[0].shear: {uniform: [200, 1000]}
  soil.layers[0].phi: {uniform: [28, 36]}
  soil.layers[1].su: {uniform: [20, 50]}
  pile.sections[0].length: {uniform: [18, 25]}
  soil.layers[0].bottom: {uniform: [3, 7]}
  soil.layers[1].bottom: {uniform: [10, 14]}
