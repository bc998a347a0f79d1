#!/usr/bin/env bash
# A result must open in the reference HDF5 library, and hold what `run` and the CSV table say.
source .ci/common.sh
need hdf5-tools python3-h5py

cat > "$scratch/study.yaml" <<STUDY
model: "$PWD/examples/studies/pier.yaml"
sampling: {method: sobol, count: 4500}
vary:
  load_cases[0].shear: {uniform: [0, 2500]}
  pile.sections[0].length: {uniform: [12, 38]}
  analysis.loading: {values: [static, cyclic]}
profiles: true
STUDY
"$PILEFE" sweep "$scratch/study.yaml" --out "$scratch/result.h5"
"$PILEFE" sweep "$scratch/study.yaml" --out "$scratch/result.csv" --set profiles=false
"$PILEFE" summary "$scratch/result.h5" --limit head_deflection=0.1 --json > "$scratch/summary.json"
h5dump --header "$scratch/result.h5" > "$scratch/dump.txt"
grep -q 'DATASET "head_deflection"' "$scratch/dump.txt"
h5dump --group /inputs --group /results "$scratch/result.h5" > "$scratch/dump.txt"
grep -q cyclic "$scratch/dump.txt"

/usr/bin/python3 - "$scratch" "$PILEFE" <<'PYTHON'
import csv, json, subprocess, sys
import h5py
import numpy as np

folder, pilefe = sys.argv[1:]
with h5py.File(f"{folder}/result.h5") as file:
    inputs, results, profiles = file["inputs"], file["results"], file["profiles"]
    assert file.attrs["format"] == 1
    assert file.attrs["study"] == open(f"{folder}/study.yaml").read()
    assert file.attrs["model"] == open("examples/studies/pier.yaml").read()
    assert list(file["load_cases"].asstr()) == ["Mooring", "Berthing"]
    assert results["max_moment"].attrs["units"] == "kN.m"
    assert all(column.chunks is None and "units" in column.attrs for column in results.values())
    assert np.array_equal(results["sample"], np.repeat(np.arange(4500), 2))
    assert np.array_equal(results["load_case"], np.tile([0, 1], 4500))

    status, deflection = results["status"][:], results["head_deflection"][:]
    assert {0, 1, 4} <= set(status), set(status)
    assert np.array_equal(np.isnan(deflection), status != 0)
    assert np.array_equal(profiles["count"][:] == 0, status != 0)
    assert np.allclose(profiles["deflection"][:][profiles["start"][:][status == 0]], deflection[status == 0], rtol=1e-12, atol=0)

    table = list(csv.DictReader(open(f"{folder}/result.csv")))
    assert np.array_equal([float(row["head_deflection (m)"] or "nan") for row in table], deflection, equal_nan=True)
    assert [row["analysis.loading"] for row in table] == list(inputs["analysis.loading"].asstr())

    row = np.flatnonzero(status == 0)[-1]
    values = {path: column.asstr()[row] if path in file["choices"] else repr(float(column[row])) for path, column in inputs.items()}
    command = [pilefe, "run", "examples/studies/pier.yaml", "--json", *(f"--set={path}={value}" for path, value in values.items())]
    case = json.loads(subprocess.run(command, stdout=subprocess.PIPE).stdout)["load_cases"][results["load_case"][row]]
    start, count = profiles["start"][row], profiles["count"][row]
    assert np.allclose(profiles["moment"][start:start + count], case["profile"]["moment"], rtol=0, atol=1e-6 * abs(case["max_moment"]["value"]))

    mooring = json.load(open(f"{folder}/summary.json"))["load_cases"][0]
    assert np.isclose(mooring["results"]["head_deflection"]["percentiles"]["95"], np.nanpercentile(deflection[::2], 95), rtol=1e-12)
    assert mooring["limits"][0]["failures"] == np.sum(~(np.abs(deflection[::2]) <= 0.1))
print("h5dump and h5py read the result")
PYTHON

# The manual's example, as printed.
"$PILEFE" sweep examples/studies/uncertain-ground.yaml --set sampling.count=100 --set profiles=true --out "$scratch/ground.h5"
sed -n '/^```python/,/^```$/{/^```/!p}' docs/result-files.md | (cd "$scratch" && /usr/bin/python3 -) > "$scratch/printed.txt"
grep -q Mooring "$scratch/printed.txt"
