#!/bin/sh
# Tries sweep --slurm on a Slurm of one node, and compares its summary with a local sweep's.
# Needs root and Debian's slurm-wlm. The daemons listen on loopback only, keep their files in a
# temporary folder, and are stopped at the end.
set -eu

# Slurm listens on the address of the host's name, so the script takes a private one.
if [ "$(hostname)" != localhost ]; then
  exec unshare --uts sh -c 'hostname localhost && exec "$0"' "$0"
fi

matchproof=${MATCHPROOF:-$(dirname "$0")/../matchproof}
work=$(mktemp -d)
chmod 755 "$work"
daemons=
stop() {
  scancel --name matchproof-sweep,matchproof-summary 2>/dev/null || true
  # shellcheck disable=SC2086 # Several process ids.
  kill $daemons 2>/dev/null || true
  wait
  rm -rf "$work"
}
export SLURM_CONF="$work/slurm.conf"
trap stop EXIT
trap 'exit 130' INT TERM

mkdir "$work/state" "$work/spool"
cat >"$SLURM_CONF" <<CONF
ClusterName=trial
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=trial Nodes=localhost Default=YES State=UP
CONF

# Repeats a command until it succeeds, for at most five minutes.
await() {
  for _ in $(seq 300); do
    if "$@"; then return; fi
    sleep 1
  done
  tail "$work"/*.log >&2
  exit 1
}
node_is_idle() { [ "$(sinfo --noheader --format %T 2>/dev/null)" = idle ]; }
queue_is_empty() { jobs=$(squeue --noheader) && [ -z "$jobs" ]; }

mungekey --create --keyfile "$work/munge.key"
munged --foreground --key-file "$work/munge.key" --socket "$work/munge.socket" \
  --pid-file "$work/munged.pid" --seed-file "$work/munged.seed" >"$work/munged.log" 2>&1 &
daemons=$!
await test -S "$work/munge.socket"
slurmctld -D >"$work/slurmctld.log" 2>&1 &
daemons="$daemons $!"
slurmd -D >"$work/slurmd.log" 2>&1 &
daemons="$daemons $!"
await node_is_idle

set -- sweep --family tjoin-sparse --sizes 8,12 --count 10 --threads 1
"$matchproof" "$@" --out "$work/on slurm" --slurm 3
await queue_is_empty
"$matchproof" "$@" --out "$work/local" >/dev/null
cat "$work/on slurm/summary.txt"

# The last column holds the seconds, which differ from run to run.
for file in summary.csv ratios.csv; do
  sed 's/,[^,]*$//' "$work/local/$file" >"$work/expected"
  sed 's/,[^,]*$//' "$work/on slurm/$file" | diff "$work/expected" -
done
echo "The summary from Slurm equals the local one."
