# Most of what a spec can ask, on simulated records with gaps:
#   ./limitset run examples/full.yaml
# For your own records, replace "simulate" by "observations: FILE" and "sites: FILE".
seed: 1
data:
  simulate:
    process: huser-wadsworth
    lambda: 3
    kappa: 1
    delta: 0.6          # above 1/2, extremes stay dependent in the limit
    d: 6                # sites s1 to s6
    n: 5000
    gaps: 0.05
    start: 2000-01-01
threshold:
  tau: [0.8, 0.7, 0.9]  # the first gives the answers; stability.csv compares all three
gauges:
  - gaussian
  - laplace
  - generalised-gaussian
  - {name: generalised-gaussian, fixed: {nu: 1.5}, label: nu-fixed}
  - {name: hw, base: gaussian}
angular: [empirical, smoothed]
comparators: [censored-gaussian]
estimators: [calibrated, plain]
chi:
  levels: [0.95, 0.99]
events:                 # simulated values are standard exponential: 5 is the 0.993 quantile
  - {name: pair, sites: [s1, s2], above: 5}
  - {name: uneven, above: {s1: 7, s3: 4}}
  - {name: widespread, at-least: 4, level: 0.999}
  - {name: total, sum-above: 40}
  - {name: spread, at-least: 4, level: 0.99, given: pair}
sample: {n: 10000}
# bootstrap: {replicates: 200, block: 30}   # 95% intervals: the analysis 200 times more
