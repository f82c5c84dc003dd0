# Crowded figures, and a page that must stay under 5 MB.
data:
  simulate: {process: gaussian, lambda: 3, d: 60, n: 2000}
gauges: [gaussian]
estimators: [calibrated, plain, sampled]
