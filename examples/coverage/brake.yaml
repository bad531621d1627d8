# The brake of ../brake-truth.yaml.
# The script `run` beside this file measures its coverage at 6, 9 and 18 units.
version: 1
title: Permanent magnet brake

stresses:
  temperature: {law: arrhenius, use: 80}
indicators:
  torque: {threshold: -90}
  release: {threshold: 30}
unit_effect: shared

parameters:
  torque.rate: 0.1049                       # wear in a day at 80 °C
  torque.temperature: 0.3927                # activation energy, eV
  torque.sigma: 0.5148
  release.rate: 0.03258
  release.temperature: 0.5262
  release.sigma: 0.272
  unit_sd: 0.0548

targets: [B10, R(600)]

test:
  inspections: {every: 1, until: 30}
  groups:
    - {units: 3, stress: {temperature: 105}}
    - {units: 3, stress: {temperature: 120}}
    - {units: 3, stress: {temperature: 140}}

validate:
  quantities: [B10, R(600)]
