# Two correlated Wiener indicators, with their exact joint life:  ./wearpath life examples/pump.yaml
#
# The steam turbine pump of Zhang, Yao and Zhao. The rates and sigmas are their Table 2, and the correlation
# their Table 3. To fit their Table 1 by the wear model instead:
#
#   ./wearpath fit examples/pump.yaml --estimator archard --set data=pump-table-1.csv
version: 1
title: Steam turbine pump (published estimates)
time_unit: hour

# Both count from 0, as the paper does.
indicators:
  heat: {limit: 80, start: 0, unit: °C}     # bearing temperature
  clearance: {limit: 0.3, start: 0, unit: mm} # bearing clearance
dependence: correlated

parameters:
  heat.rate: 0.007
  heat.sigma: 0.095394
  clearance.rate: 2.714e-5
  clearance.sigma: 3.15087e-4
  rho.heat.clearance: 0.7997

targets: [heat.R(10000), clearance.R(10000), R(10000), B10]
