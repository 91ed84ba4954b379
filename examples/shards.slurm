#!/bin/bash
#SBATCH --array=1-8
#SBATCH --cpus-per-task=16
#SBATCH --time=04:00:00
#SBATCH --requeue
#
#   sbatch shards.slurm model.yaml 1e9
#   spillway merge part-*.json          (when all have finished)
#
# A task that is stopped and queued again goes on from its checkpoint.
exec spillway run "$1" --samples "$2" --workers "$SLURM_CPUS_PER_TASK" \
  --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --checkpoint "part-$SLURM_ARRAY_TASK_ID.json"
