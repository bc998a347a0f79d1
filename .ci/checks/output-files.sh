# What only a real process shows: a closed pipe, a full device and a file that cannot be written whole.
source .ci/common.sh
long_run=("$PILEFE" run examples/layered-site.yaml --set analysis.element_length=0.01)

echo "a closed pipe ends quietly"
"${long_run[@]}" --json 2>"$scratch/errors" | head -n 1 >/dev/null
"$PILEFE" verify 2>>"$scratch/errors" | true
"$PILEFE" --help 2>>"$scratch/errors" | true
diff /dev/null "$scratch/errors"

echo "a full device is one line and exit status 1"
status=0
"${long_run[@]}" --json >/dev/full 2>"$scratch/errors" || status=$?
[ $status = 1 ]
grep '^error: ' "$scratch/errors"
[ "$(wc -l <"$scratch/errors")" = 1 ]

echo "a failed write leaves the earlier file and nothing else"
mkdir "$scratch/out"
echo earlier >"$scratch/out/report.html"
status=0
# The runtime's double mapping of code would count against the limit on file size.
(trap '' XFSZ; ulimit -f 8; DOTNET_EnableWriteXorExecute=0 "${long_run[@]}" --report "$scratch/out/report.html" >/dev/null 2>"$scratch/errors") || status=$?
[ $status = 1 ]
grep '^error: cannot write' "$scratch/errors"
[ "$(cat "$scratch/out/report.html")" = earlier ]
[ "$(ls -A "$scratch/out")" = report.html ]
