# pilefe run examples/sabine-river.yaml --units us
# The Sabine River test pile of Matlock (1970). The data are second-hand, and the soil profile is the idealisation in the
# tutorial of asitha-sena/PY_Analysis. The loads are those of the test; sabine-river-fit.yaml has the measurements.
format: 1
name: Sabine River
pile:
  top: -0.304
  sections:
    - {length: 516 in, shape: pipe, diameter: 12.75 in, wall: 0.5 in, E: 210 GPa}
soil:
  water_table: 0
  layers:
    - name: Soft clay
      bottom: 14.926              # 15.23 m below the head
      unit_weight: 19.81          # 10 kN/m³ effective
      su: [9.58, 33.52]
      eps50: 0.02
      lateral: {model: matlock-soft-clay, J: 0.5}
load_cases:
  - {name: 4.3 kip, shear: 4.3 kip}
  - {name: 7.9 kip, shear: 7.9 kip}
  - {name: 11.7 kip, shear: 11.7 kip}
  - {name: 15.8 kip, shear: 15.8 kip}
  - {name: 18.01 kip, shear: 18.01 kip}
