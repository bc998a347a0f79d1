#!/bin/bash
# Runs a study as a Slurm job array, then merges its shards. pilefe must be on the PATH, or named by $PILEFE.
#   submit.sh STUDY RESULT.h5 [sbatch options for the array, such as --array=0-31 --cpus-per-task=8]
set -euo pipefail
study=${1:?name a study file} result=${2:?name the result file}
shift 2
here=$(dirname "$0")

# On a federated cluster the job's number is followed by ";cluster".
sweep=$(sbatch --parsable "$@" "$here/sweep.sbatch" "$study" "$result")
sweep=${sweep%%;*}

# afterany, not afterok: if a task fails, the merge job says which shard is missing and does not wait for ever.
merge=$(sbatch --parsable --dependency="afterany:$sweep" "$here/merge.sbatch" "$result")
echo "sweep: job $sweep, merge: job ${merge%%;*}"
