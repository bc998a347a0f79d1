#!/usr/bin/env bash
# The peak memory of sweep, merge and summary must stay under 300 MB, and must not grow with the study.
source .ci/common.sh
need time

declare -A peak
measure() {
    local name=$1
    shift
    /usr/bin/time --format=%M --output="$scratch/kilobytes" "$PILEFE" "$@" > /dev/null 2> "$scratch/log" || { cat "$scratch/log"; exit 1; }
    peak[$name]=$(($(cat "$scratch/kilobytes") / 1024))
}

# Runs a study at one size and at ten times that. The runtime takes up to 20 MB more as it warms up; a column held in memory would take 36 MB.
check() {
    local name=$1 small=$2 count shard step
    shift 2
    for count in "$small" $((10 * small)); do
        for shard in 0/2 1/2; do measure "sweep $count" sweep "$@" --set sampling.count=$count --shard $shard --threads 2 --out "$scratch/result.h5"; done
        measure "merge $count" merge --out "$scratch/result.h5"
        measure "summary $count" summary "$scratch/result.h5" --limit head_deflection=50mm --report "$scratch/report.html"
        (($(stat --format=%s "$scratch/report.html") < 300000)) || { echo "the report of $count samples is over 300 kB"; exit 1; }
        rm "$scratch"/result*.h5
    done
    for step in sweep merge summary; do
        local before=${peak[$step $small]} after=${peak[$step $count]}
        echo "$name, $step: $before MB for $small samples, $after MB for $count"
        ((before < 300 && after < 300 && after <= before + 25)) || exit 1
    done
}

study=benchmarks/workloads/reference-study.yaml
check "reference study" 500000 $study

sed "s|^model: |model: $PWD/benchmarks/workloads/|; \$a\\  analysis.loading: {values: [static, cyclic]}" $study > "$scratch/choices.yaml"
check "profiles and a choice" 100000 "$scratch/choices.yaml" --set profiles=true --set analysis.element_length=5
