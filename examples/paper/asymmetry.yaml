# Draws from each angular model, to see whether a pair's two sites are alike (section 5.6).
version: 1
seed: 2026
data:
  simulate: {process: gaussian, lambda: 10, kappa: 1, d: 20, n: 5000}
margins: exponential
threshold: {tau: 0.7}
angular: [empirical, process, gauge]
estimators: [sampled]
chi: {levels: [0.99]}
sample: {n: 50000}
