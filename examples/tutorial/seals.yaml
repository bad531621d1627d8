# The finished study of docs/tutorial.md:  ./wearpath run examples/tutorial/seals.yaml
#
# The data are simulated from seals-truth.yaml, not measured.
version: 1
title: Compression set of seals (simulated data)
time_unit: hour

stresses:
  temperature: {law: arrhenius, use: 50}
indicators:
  compression: {threshold: 25, unit: "%"}

data: seals.csv

targets: [B10]
requirement: B10 >= 12000

test:
  inspections: {every: 48, until: 480}
  groups:
    - {units: 3, stress: {temperature: 80}}
    - {units: 3, stress: {temperature: 95}}
    - {units: 3, stress: {temperature: 110}}

plan:
  minimize: B10
  units: 12
  min_units: 2
  inspections: {every: 48, until: 960}
  range:
    temperature: {min: 50, max: 110, step: 5}
