#!/usr/bin/env bash
# Whole `pilefe sweep` processes against the C baseline. Each round runs every command once, so all meet the same load.
# Usage: benchmarks/sweep.sh [a published pilefe]. It needs a C compiler and GNU time.
source "$(dirname "$0")/timing.sh"
cc -O3 -march=native workloads/baseline.c -lm -o "$work/baseline"

# The baseline's cost is the same for every case, so it runs a tenth of them.
baseline_cases=50000
sweep() { "$pilefe" sweep "workloads/$1-study.yaml" --force --out "$work/study.h5" --threads "${@:2}"; }

# Two processes share nothing, so they show how much the second core can give.
two_processes() { sweep reference 1 --shard 0/2 & sweep reference 1 --shard 1/2; wait $!; }
rate() {
    awk -v name="$1" -v cases="$2" -v own="$(median "$1")" -v base="$(median baseline)" -v base_cases=$baseline_cases \
        'BEGIN { printf "%-26s %7.2f s %7.2f us per case %6.2f x the baseline rate\n", name, own / 1e6, own / cases, base / base_cases / (own / cases) }'
}

for _ in {1..7}; do
    clock baseline "$work/baseline" $baseline_cases
    clock "one thread" sweep reference 1
    clock "two threads" sweep reference 2
    clock "two processes" two_processes
    clock "varied geometry" sweep geometry 1
    DOTNET_MaxVectorTBitWidth=512 clock "512 bits, if available" sweep reference 1
done
rate baseline $baseline_cases
for name in "one thread" "two threads" "varied geometry" "512 bits, if available"; do rate "$name" 500000; done
compare "one thread" "two threads"
compare "one thread" "two processes"
paste "$work/one thread.us" "$work/two threads.us" | awk '{ printf "%s %.2f", NR == 1 ? "two threads over one, by round:" : "", $1 / $2 } END { print "" }'

for count in 500000 5000000; do
    /usr/bin/time --format="peak memory, $count cases: %M kB" --output="$work/memory" \
        "$pilefe" sweep workloads/reference-study.yaml --force --out "$work/study.h5" --set sampling.count=$count 2>/dev/null
    cat "$work/memory"
done

# Each curve takes the place of the reference pile's clay.
curves=(
    "linear, kh: 5000" "elastic-plastic, kh: 20000, pu: 250" "table, curves: [{depth: 5, points: [[0, 0], [0.005, 90], [0.05, 250]]}]"
    "api-sand, k: 5000" api-clay matlock-soft-clay "reese-sand, k: 5000" "stiff-clay-no-free-water" "stiff-clay-free-water, k: 135000"
    jeanjean-2009 jeanjean-2017 weak-rock strong-rock liquefied-sand "c-phi, k: 20000" pisa-clay pisa-sand
)
properties=()
for value in phi=30 cohesion=20 G0=30000 E=200000 qu=7000 rqd=50 relative_density=60; do properties+=(--set "soil.layers[1].$value"); done
rm "$work/baseline.us"
for curve in "${curves[@]}"; do
    clock baseline "$work/baseline" $baseline_cases
    clock "${curve%%,*}" sweep reference 1 --set "soil.layers[1].lateral={model: $curve}" "${properties[@]}"
done
for curve in "${curves[@]}"; do rate "${curve%%,*}" 500000; done
