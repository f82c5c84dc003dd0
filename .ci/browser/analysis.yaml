# Every section of an analysis's report, on simulated data at sites with awkward names.
seed: 7
data:
  sites: sites.csv
  simulate: {process: huser-wadsworth, lambda: 300, delta: 0.6, n: 3000, gaps: 0.1, start: 2001-01-01}
threshold: {tau: [0.8, 0.7, 0.9]}
gauges: [gaussian, laplace, hw-gaussian]
angular: [empirical, {name: smoothed, label: <i>smooth</i>}, process]
comparators: [censored-gaussian-pairwise]
estimators: [calibrated, plain]
chi: {levels: [0.95, 0.99], against: <b>Val</b>}
events:
  - {name: <b>west</b>, sites: [<b>Val</b>, "007"], above: 6}
  - {name: widespread, at-least: 6, level: 0.999}
  - {name: total, sum-above: 90}
  - {name: spread, at-least: 4, level: 0.99, given: <b>west</b>}
new-sites: grid.csv
bootstrap: {replicates: 5, block: 10}
