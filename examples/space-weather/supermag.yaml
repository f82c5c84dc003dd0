# Section 6 of Kakampakou and Wadsworth, on your own SuperMAG download.
# README.md, beside this file, says how to fill the folder "imported".
data:
  observations: imported/observations.csv
  sites: stations.csv
  select: [BJN, BRW, CHD, DMH, HRN, KUV, LYR, NAL, RES, SCO, SOR, SVS, THL, TIK, UMQ, UPN]
threshold: {tau: 0.8}
gauges: [gaussian, laplace, generalised-gaussian, hw-gaussian, hw-generalised-gaussian]
criterion: aic          # fits.csv has BIC too
angular: [empirical, process]
estimators: [sampled, calibrated]   # the paper's, and the default
chi: {levels: [0.95, 0.98]}
