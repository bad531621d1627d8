# What ignoring dependence costs. The values are made up; docs/laboratory.md explains the result.
#
#   ./wearpath validate examples/ignored-dependence.yaml
#   ./wearpath validate examples/ignored-dependence.yaml --set validate.fit_as=null      the right model
version: 1
title: What ignoring dependence costs
time_unit: month

indicators:
  left: {threshold: 12}
  right: {threshold: 12}
dependence: correlated

parameters:
  left.rate: 0.5
  left.sigma: 0.4
  right.rate: 0.5
  right.sigma: 0.4
  rho.left.right: 0.5

targets: [B10]

test:
  inspections: {every: 1, until: 12}
  groups:
    - {units: 48}

validate:
  replicates: 2000
  quantities: [B10]
  vary:
    rho.left.right: [0, 0.5, 0.9]
  fit_as: {dependence: independent}
