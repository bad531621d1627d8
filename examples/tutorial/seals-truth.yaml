# Made-up values. Their simulated readings, rounded to 0.01, are seals.csv:
#
#   ./wearpath simulate examples/tutorial/seals-truth.yaml
version: 1
title: Compression set of seals (made-up values)
time_unit: hour

stresses:
  temperature: {law: arrhenius, use: 50}
indicators:
  compression: {threshold: 25}

parameters:
  compression.rate: 0.001
  compression.temperature: 0.6
  compression.sigma: 0.04

targets: [B10]

test:
  inspections: {every: 48, until: 480}
  groups:
    - {units: 3, stress: {temperature: 80}}
    - {units: 3, stress: {temperature: 95}}
    - {units: 3, stress: {temperature: 110}}
