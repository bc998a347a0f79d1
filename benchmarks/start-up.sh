#!/usr/bin/env bash
# The published `pilefe run` on the reference pile against an empty .NET program, from process start to exit;
# and the reference study with and without the precompiled code. Each round runs every command once, so all meet the same load.
# Usage: benchmarks/start-up.sh [a published pilefe]
source "$(dirname "$0")/timing.sh"
mkdir "$work/empty"
echo 'return 0;' >"$work/empty/Program.cs"
echo '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>' >"$work/empty/empty.csproj"
dotnet publish "$work/empty" --output "$work/empty/out" --verbosity quiet

one_core=(taskset --cpu-list "$(taskset --cpu-list --pid $$ | sed 's/.*[^0-9]//')")
for _ in {1..21}; do
    clock empty "$work/empty/out/empty"
    clock run "$pilefe" run workloads/reference-pile.yaml
    clock "run --json" "$pilefe" run workloads/reference-pile.yaml --json
    clock "run --report" "$pilefe" run workloads/reference-pile.yaml --report "$work/report.html"
    clock "empty, one core" "${one_core[@]}" "$work/empty/out/empty"
    clock "run, one core" "${one_core[@]}" "$pilefe" run workloads/reference-pile.yaml
done
for name in empty run "run --json" "run --report"; do compare "$name" empty; done
compare "run, one core" "empty, one core"

sweep=("$pilefe" sweep workloads/reference-study.yaml --threads 1 --force --out "$work/study.h5")
for _ in {1..3}; do
    clock sweep "${sweep[@]}"
    clock "sweep, not precompiled" env DOTNET_ReadyToRun_ExcludeList="PileFE;PileFE.Studies;PileFE.IO;PureHDF;MathNet.Numerics" "${sweep[@]}"
done
compare sweep "sweep, not precompiled"
