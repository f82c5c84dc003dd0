# The comparators at 20 sites, on the first data sets of study.yaml.
version: 1
seed: 2026
study:
  replicates: 20
  n: 5000
  dimensions: [20]
  scenarios:
    - {name: gaussian-1, process: gaussian, lambda: 10, kappa: 1}
    - {name: br-1, process: brown-resnick, lambda: 3, kappa: 1}
    - {name: hw4-1, process: huser-wadsworth, lambda: 10, kappa: 1, delta: 0.4}
    - {name: hw6-1, process: huser-wadsworth, lambda: 3, kappa: 1, delta: 0.6}
threshold: {tau: 0.7}
gauges: [gaussian]
comparators: [censored-gaussian, huser-wadsworth]
chi: {levels: [0.99]}
