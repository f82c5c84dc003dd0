# The remedy that section 5.6 proposes and leaves untried: gauge-based angles with the HW gauge.
version: 1
seed: 2026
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
  - gauge
  - {name: gauge, gauge: hw-gaussian, label: gauge-hw}
estimators: [sampled, calibrated]
chi: {levels: [0.99]}
