# The best next test that 12,000 will buy:  ./wearpath plan examples/brake-budget.yaml
#
# The brake of brake.yaml, with its simulated pilot. The prices are invented.
# docs/planning-guide.md works through it.
version: 1
title: Permanent magnet brake, on a budget (simulated data)
time_unit: day

stresses:
  temperature: {law: arrhenius, use: 80}
indicators:
  torque: {threshold: -90, unit: N·m}
  release: {threshold: 30, unit: ms}
unit_effect: shared

data: brake-simulated.csv                   # the pilot, whose fit gives the planning values

targets: [B10]
requirement: B10 >= 400

# The pilot once more: the test to beat.
test:
  inspections: {every: 1, until: 30}
  groups:
    - {units: 3, stress: {temperature: 105}}
    - {units: 3, stress: {temperature: 120}}
    - {units: 3, stress: {temperature: 140}}

plan:
  minimize: B10
  levels: 3                                 # the lab has three chambers
  range:
    temperature: {min: 80, max: 140, step: 5}
  inspections:                              # the search picks one of each
    every: [1, 2, 5]
    until: [30, 60, 90]
  budget:
    total: 12000
    per_unit: 400
    per_reading: 6                          # one brake, inspected once
    per_time: 60                            # a day of the lab
    per_level: 200                          # setting up a chamber
