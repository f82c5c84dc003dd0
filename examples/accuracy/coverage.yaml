# How often the bootstrap's 95% intervals for chi hold the truth, on simulated data.
study:
  replicates: 100
  n: 5000
  dimensions: [5]
  scenarios:
    - {name: independent-extremes, process: gaussian, lambda: 10, kappa: 1}
    - {name: dependent-extremes, process: huser-wadsworth, lambda: 3, kappa: 1, delta: 0.6}
    - {name: lasting-storms, process: gaussian, lambda: 10, kappa: 1, persistence: 0.7}
seed: 57
margins: ranks
threshold: {tau: 0.7}
chi: {levels: [0.99]}
bootstrap: {replicates: 39, block: 30}   # the least and greatest of 39 are exact 95% ends
