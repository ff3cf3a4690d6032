#!/usr/bin/env bash
# Usage: sbatch --array=0-99 slurm.sbatch 100 DIR verify|certify [ARGUMENTS...]
# then `tfvs merge DIR`. A task that is requeued or submitted again resumes from DIR.
#SBATCH --job-name=tfvs
#SBATCH --cpus-per-task=1
#SBATCH --mem=500M
#SBATCH --requeue
set -euo pipefail
shards=$1
directory=$2
shift 2

exec "${TFVS:-tfvs}" "$@" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --state "$directory"
