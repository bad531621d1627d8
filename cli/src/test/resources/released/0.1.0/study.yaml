version: 1
title: Seals, on simulated data
time_unit: hour
stresses:
  temperature: {law: arrhenius, use: 50, unit: C, column: temperature}
indicators:
  set: {limit: 25, start: 0, unit: "%", column: compression, process: wiener, time_scale: linear, variance_power: 1}
unit_effect: none
dependence: independent
data: {file: readings.csv, layout: long, unit: unit, time: time, decimal: point}
targets: [B10, R(10000)]
requirement: B10 >= 5000
priors:
  set.rate: lognormal(-7, 5)
test:
  inspections: {every: 96, until: 480}
  groups:
    - {units: 3, stress: {temperature: 80}}
    - {units: 3, steps: [{until: 192, stress: {temperature: 95}}, {until: 480, stress: {temperature: 110}}]}
plan:
  minimize: B10
  range: {temperature: {min: 70, max: 110, step: 20}}
  budget: {total: 900, per_unit: 100, per_reading: 1}
  check: 20
validate:
  replicates: 300
  intervals: [wald, profile]
  quantities: [B10, set.rate]
  vary: {units: [6, 12]}
tree:
  top: leak
  horizon: 20000
  intervals: 2
  events:
    seal: {indicator: set}
    bolt: {exponential: 0.00001}
  gates:
    leak: {or: [seal, bolt]}
