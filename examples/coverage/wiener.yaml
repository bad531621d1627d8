# Invented values: units differ by much more than the noise in their slopes.
# The script `run` beside this file measures its coverage at 6, 9 and 18 units.
version: 1
title: Wiener wear with a unit effect

indicators:
  wear: {threshold: 20}
unit_effect: shared

parameters:
  wear.rate: 1.0
  wear.sigma: 0.1
  unit_sd: 0.2

targets: [B10, R(16)]

test:
  inspections: {every: 1, until: 10}
  groups:
    - {units: 3}
    - {units: 3}
    - {units: 3}

validate:
  quantities: [B10, R(16)]
