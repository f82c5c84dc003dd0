# SIMULATED values, not measurements: the analysis of supermag.yaml on a Huser-Wadsworth
# process at the same 16 stations, with half of the values missing. It needs no download.
#   ./limitset run examples/space-weather/simulated.yaml
data:
  sites: stations.csv
  simulate:
    process: huser-wadsworth
    lambda: 2000        # km
    kappa: 0.7
    delta: 0.4
    n: 2000
    gaps: 0.5
    start: 2000-01-01
threshold: {tau: 0.8}
gauges: [gaussian, laplace, generalised-gaussian, hw-gaussian, hw-generalised-gaussian]
criterion: aic          # fits.csv has BIC too
angular: [empirical, process]
estimators: [sampled, calibrated]   # the paper's, and the default
chi: {levels: [0.95, 0.98]}
