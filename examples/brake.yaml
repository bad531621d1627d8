# From pilot data to a checked test plan:  ./wearpath run examples/brake.yaml
#
# The permanent magnet brake of Pang et al. (2023). The data are simulated, not measured:
# brake-truth.yaml holds the estimates that they were drawn from.
version: 1
title: Permanent magnet brake (simulated data)
time_unit: day

stresses:
  temperature: {law: arrhenius, use: 80}    # in °C

# A brake fails when either reading has changed by its threshold. The units are our own labels.
indicators:
  torque: {threshold: -90, unit: N·m}       # braking torque falls
  release: {threshold: 30, unit: ms}        # release time rises
unit_effect: shared                         # a brake that wears fast in one wears fast in both

data: brake-simulated.csv

targets: [R(365), B10, MTTF]
requirement: R(365) >= 0.99                 # judged by the one-sided 95% bound, not by the estimate

# The test that the pilot ran, and so the one to beat.
test:
  inspections: {every: 1, until: 30}
  groups:
    - {units: 3, stress: {temperature: 105}}
    - {units: 3, stress: {temperature: 120}}
    - {units: 3, stress: {temperature: 140}}

# The next test: the same nine units and inspections, placed to estimate B10 best.
plan:
  minimize: B10
  units: 9
  levels: 3                                 # at most
  min_units: 2                              # so that no level rests on one unit
  range:
    temperature: {min: 80, max: 140, step: 1}

# Simulate each test this many times, fit each, and see how often the intervals hold the truth.
validate:
  replicates: 2000
  intervals: [wald]
