#!/usr/bin/env bash
# The shipped job array with its merge job, and srun, on a private one-node Slurm. Each must give the very file that one process gives.
source .ci/common.sh

# Installing a package may start its own service, which is not wanted.
for package in munge slurmctld slurmd; do
    if ! dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null | grep -qx installed; then
        need "$package"
        as_root invoke-rc.d --quiet "$package" stop >/dev/null 2>&1 || true
    fi
done
need slurm-client
loopback_only

wait_until() {
    local deadline=$((SECONDS + $1))
    shift
    until "$@"; do
        ((SECONDS < deadline)) || { echo "timed out waiting for: $*" >&2; return 1; }
        sleep 0.3
    done
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }
queue_is_empty() { local jobs; jobs=$(squeue --noheader) && [ -z "$jobs" ]; }
has_ended() { ! kill -0 "$1" 2>/dev/null; }

daemons=()
stop() {
    local status=$?
    set +e
    [ $status = 0 ] || tail -n 20 "$scratch"/*.log >&2
    if ((${#daemons[@]} == 3)); then timeout 20 scancel --partition=ci && wait_until 20 queue_is_empty; fi
    for daemon in "${daemons[@]}"; do
        kill "$daemon" 2>/dev/null
        wait_until 20 has_ended "$daemon" || kill -9 "$daemon"
    done
    rm -rf "$scratch"
}
trap stop EXIT

# A job of some other Slurm may be running this check.
unset "${!SLURM_@}" "${!SBATCH_@}"
export SLURM_CONF=$scratch/slurm.conf
cat > "$SLURM_CONF" <<CONF
ClusterName=pilefe
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
PlugStackConfig=$scratch/plugstack.conf
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=4096
PartitionName=ci Nodes=node Default=YES MaxTime=INFINITE State=UP
CONF
mkdir "$scratch/state" "$scratch/spool"
chmod 755 "$scratch"
(umask 077 && head -c 128 /dev/urandom > "$scratch/munge.key")

# The list is in the order of stopping.
munged --foreground --force --key-file="$scratch/munge.key" --socket="$scratch/munge.socket" \
    --pid-file="$scratch/munged.pid" --seed-file="$scratch/munged.seed" &> "$scratch/munged.log" &
daemons=($!)
wait_until 30 test -S "$scratch/munge.socket"
slurmctld -D &> "$scratch/slurmctld.log" &
daemons=($! "${daemons[@]}")
slurmd -D -N node &> "$scratch/slurmd.log" &
daemons=($! "${daemons[@]}")
wait_until 90 node_is_idle

examples=$PWD/examples/studies
study=$examples/uncertain-ground.yaml
cd "$scratch"
"$PILEFE" sweep "$study" --out single.h5

"$examples/slurm/submit.sh" "$study" array.h5
wait_until 300 queue_is_empty
test -f array.shard-3-of-4.h5
grep -q "on $(($(nproc) > 1 ? 2 : 1)) thread" pilefe-sweep-*-0.log
cmp single.h5 array.h5
echo "the job array agrees with a single process"

timeout 300 srun --ntasks=3 "$PILEFE" sweep "$study" --out srun.h5 < /dev/null 2>&1 | tee srun.log
[ "$(grep -c 'shard-.-of-3.h5: .* on 1 thread' srun.log)" = 3 ]
"$PILEFE" merge --out srun.h5
cmp single.h5 srun.h5
echo "srun agrees with a single process"

# A batch script has a task's variables, but is one process and must solve everything.
sbatch --quiet --ntasks=2 --output=batch.log --wrap "'$PILEFE' sweep '$study' --out batch.h5"
wait_until 300 queue_is_empty
cmp single.h5 batch.h5
echo "a plain batch job solves the whole study"

# Slurm's own SIGTERM, as at a time limit, stops an array; submitting it again finishes the work.
long=$scratch/long.yaml
sed "s|^model: |model: $examples/|; s|count: 5000|count: 600000|" "$study" > "$long"
has_parts() { compgen -G 'long.shard-0-of-2.h5.parts/*.part' > /dev/null; }
sbatch --quiet --array=0-1 --cpus-per-task=1 --output=stopped-%a.log "$examples/slurm/sweep.sbatch" "$long" long.h5
wait_until 120 has_parts
scancel --name=pilefe-sweep
wait_until 120 queue_is_empty
grep -q 'finished work is kept' stopped-0.log
"$examples/slurm/submit.sh" "$long" long.h5 --array=0-1 --output=resumed-%a.log
wait_until 600 queue_is_empty
grep -q 'rows were already done' resumed-0.log
"$PILEFE" sweep "$long" --out long-single.h5
cmp long-single.h5 long.h5
echo "a cancelled array carries on when it is submitted again"
