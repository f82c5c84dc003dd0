# Simulated records, so that no data file is needed:
#   ./limitset run examples/quickstart.yaml
data:
  simulate: {process: gaussian, lambda: 10, kappa: 1, d: 5, n: 5000, start: 2000-01-01}
events:
  - {name: widespread, at-least: 4, level: 0.999}   # four sites above their 0.999 quantiles
