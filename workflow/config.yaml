# Paints the example. Paths count from the folder in which Snakemake runs.
graph: test_data/phage_graph.cf_seq
segments: test_data/phage_graph.cf_seg
queries: test_data/query.txt
groups: test_data/groups.tsv

shards: 3
threads: 2

out: results/painting.tsv
format: tsv
summary: results/summary.tsv
plot: results/painting.html
