# Sourced by the benchmarks of whole processes. It publishes pilefe, unless one is named, and times commands by name.
set -euo pipefail
export LC_ALL=C
pilefe=${1:+$(realpath "$1")}
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ -z "$pilefe" ]; then
    dotnet publish ../src/PileFE.Cli --output "$work/bin" --verbosity quiet
    pilefe=$work/bin/pilefe
fi

clock() {
    local name=$1 start=$EPOCHREALTIME
    "${@:2}" >/dev/null 2>"$work/errors" || { cat "$work/errors" >&2; exit 1; }
    echo $((${EPOCHREALTIME/./} - ${start/./})) >>"$work/$name.us"
}

median() { sort -n "$work/$1.us" | awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'; }

compare() { awk -v name="$1" -v own="$(median "$1")" -v other="$2" -v base="$(median "$2")" 'BEGIN { printf "%-22s %7.0f ms  %5.2f x %s\n", name, own / 1000, own / base, other }'; }
