# What ignoring the unit effect costs. The values are made up; docs/laboratory.md explains the result.
#
#   ./wearpath validate examples/ignored-unit-effect.yaml
#   ./wearpath validate examples/ignored-unit-effect.yaml --set validate.fit_as=null      the right model
version: 1
title: What ignoring the unit effect costs
time_unit: month

indicators:
  lining: {threshold: 12}
unit_effect: shared

parameters:
  lining.rate: 0.5
  lining.sigma: 0.2
  unit_sd: 0.1

targets: [B10]

test:
  inspections: {every: 1, until: 12}
  groups:
    - {units: 12}

validate:
  replicates: 2000
  quantities: [B10]
  vary:
    unit_sd: [0.05, 0.15, 0.3]
    units: [12, 48]
  fit_as: {unit_effect: none}
