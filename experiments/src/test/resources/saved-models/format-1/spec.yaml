# Simulated. Release 1.0.0 wrote model.json, chi.csv and events.csv from this spec.
data:
  simulate: {process: gaussian, lambda: 10, d: 3, n: 300, gaps: 0.05, start: 2000-01-01}
gauges: [laplace, {name: hw, base: gaussian, fixed: {delta: 0.6}, label: hw-fixed}]
comparators: [censored-gaussian]
bootstrap: {replicates: 3, block: 5}
estimators: [plain]
chi: {levels: 0.9}
events:
  - {name: pair, sites: [s1, s2], level: 0.95}
