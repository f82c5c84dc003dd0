# The angular models on two asymptotically dependent processes: the tables of
# docs/angular-models.md. The last model is the remedy that section 5.6 of the paper proposes.
seed: 1
study:
  replicates: 6
  n: 5000
  dimensions: [5, 10, 20]
  scenarios:
    - {name: br-2, process: brown-resnick, lambda: 1, kappa: 0.5}
    - {name: hw6-1, process: huser-wadsworth, lambda: 3, kappa: 1, delta: 0.6}
threshold: {tau: 0.7}
angular:
  - empirical
  - smoothed
  - process
  - gauge
  - {name: gauge, gauge: hw-gaussian, label: gauge-hw}
estimators: [plain, calibrated]
chi: {levels: [0.99]}
