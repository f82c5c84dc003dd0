# The plug-in's gauge beside built-in ones, on simulated records. Once its jar is built:
#   ./limitset run examples/gauge-plugin/spec.yaml --plugins examples/gauge-plugin/target
data:
  simulate: {process: huser-wadsworth, lambda: 3, kappa: 1, delta: 0.6, d: 5, n: 5000}
gauges: [gaussian, laplace, spread]     # likelihood
angular:
  - empirical
  - {name: gauge, gauge: spread}        # score matching
sample: {n: 1000}                       # sampling
