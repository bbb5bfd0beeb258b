# Needs snakemake-executor-plugin-slurm. Add slurm_partition and slurm_account if your site wants them.
executor: slurm
jobs: 100
latency-wait: 60
default-resources:
  mem_mb: 4000
  runtime: 60
