# The example of a user's curve builds on the public API alone. Its hyperbola is at half of pu = 450 kN/m at 10 mm.
source .ci/common.sh

dotnet run --project examples/custom-curve | tee "$scratch/output"
grep -qF 'p at 10 mm: 225.0 kN/m' "$scratch/output"
