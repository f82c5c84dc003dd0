# The angular models of study.yaml, on the first of its data sets and without the comparators.
version: 1
seed: 1
study:
  replicates: 10
  n: 5000
  dimensions: [5, 10, 20]
  scenarios:
    - {name: gaussian-1, process: gaussian, lambda: 10, kappa: 1}
    - {name: br-2, process: brown-resnick, lambda: 1, kappa: 0.5}
    - {name: hw6-1, process: huser-wadsworth, lambda: 3, kappa: 1, delta: 0.6}
threshold: {tau: 0.7}
angular: [empirical, process, gauge]
estimators: [sampled, calibrated]
chi: {levels: [0.99]}
