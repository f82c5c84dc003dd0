# Every section of a study's report.
seed: 7
study:
  replicates: 6
  n: 2000
  dimensions: [4, 7]
  held-out: 1
  truth-rows: 20000
  sites: sites.csv
  scenarios:
    - {name: <b>Val</b>, process: gaussian, lambda: 300}
    - {name: dependent, process: brown-resnick, lambda: 200}
threshold: {tau: 0.7}
angular: [empirical, smoothed]
estimators: [calibrated, plain]
gauges: [gaussian, laplace, generalised-gaussian]
events: [{name: widespread, at-least: 3, level: 0.99}]
comparators: [censored-gaussian-pairwise]
