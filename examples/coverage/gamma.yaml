# Invented values: wear that only grows, tested well above its use temperature.
# The script `run` beside this file measures its coverage at 6, 9 and 18 units.
version: 1
title: Gamma wear under stress

stresses:
  temperature: {law: arrhenius, use: 40}
indicators:
  wear: {threshold: 20, process: gamma}

parameters:
  wear.rate: 0.05
  wear.temperature: 0.5
  wear.sigma: 0.15

targets: [B10, R(325)]

test:
  inspections: {every: 2, until: 20}
  groups:
    - {units: 3, stress: {temperature: 70}}
    - {units: 3, stress: {temperature: 85}}
    - {units: 3, stress: {temperature: 100}}

validate:
  quantities: [B10, R(325)]
