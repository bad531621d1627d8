# The brake of Pang et al. (2023), with their posterior medians as known parameters.
# It makes the data of brake.yaml:
#
#   ./wearpath simulate examples/brake-truth.yaml > examples/brake-simulated.csv
version: 1
title: Permanent magnet brake (published estimates)
time_unit: day

stresses:
  temperature: {law: arrhenius, use: 80}
indicators:
  torque: {threshold: -90, unit: N·m}
  release: {threshold: 30, unit: ms}
unit_effect: shared

parameters:
  torque.rate: 0.1049                       # wear in a day at 80 °C
  torque.temperature: 0.3927                # activation energy, eV
  torque.sigma: 0.5148
  release.rate: 0.03258
  release.temperature: 0.5262
  release.sigma: 0.272
  unit_sd: 0.0548

targets: [R(365), B10, MTTF]

test:
  inspections: {every: 1, until: 30}
  groups:
    - {units: 3, stress: {temperature: 105}}
    - {units: 3, stress: {temperature: 120}}
    - {units: 3, stress: {temperature: 140}}
