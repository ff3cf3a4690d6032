#!/usr/bin/env bash
# Usage: parallel.sh SHARDS DIR COMMAND [ARGUMENTS...]
# Runs the shards through GNU parallel and merges them. Run it again to resume. For several machines
# that share DIR, put `--sshloginfile hosts --workdir .` in the variable PARALLEL.
set -euo pipefail
tfvs=${TFVS:-tfvs}
shards=$1
directory=$2
shift 2

# A shard that finds a counterexample exits with 1. The merge reports it, and any unfinished shard.
seq 0 $((shards - 1)) |
  parallel --quote -I '{shard}' "$tfvs" "$@" --jobs 1 --shard "{shard}/$shards" --state "$directory" \
    >/dev/null || true
"$tfvs" merge "$directory"
