# χ_u with 30% of the values removed at random.
version: 1
seed: 2026
study:
  replicates: 30
  n: 5000
  dimensions: [5, 10]
  scenarios:
    - {name: gaussian-1, process: gaussian, lambda: 10, kappa: 1, gaps: 0.3}
    - {name: gaussian-2, process: gaussian, lambda: 6, kappa: 0.5, gaps: 0.3}
    - {name: ibr-1, process: inverted-brown-resnick, lambda: 10, kappa: 1, gaps: 0.3}
    - {name: ibr-2, process: inverted-brown-resnick, lambda: 6, kappa: 0.5, gaps: 0.3}
    - {name: br-1, process: brown-resnick, lambda: 3, kappa: 1, gaps: 0.3}
    - {name: br-2, process: brown-resnick, lambda: 1, kappa: 0.5, gaps: 0.3}
    - {name: hw4-1, process: huser-wadsworth, lambda: 10, kappa: 1, delta: 0.4, gaps: 0.3}
    - {name: hw4-2, process: huser-wadsworth, lambda: 6, kappa: 0.5, delta: 0.4, gaps: 0.3}
    - {name: hw6-1, process: huser-wadsworth, lambda: 3, kappa: 1, delta: 0.6, gaps: 0.3}
    - {name: hw6-2, process: huser-wadsworth, lambda: 1, kappa: 0.5, delta: 0.6, gaps: 0.3}
threshold: {tau: 0.7}
angular: [smoothed]
chi: {levels: [0.99]}
