# Invented values: unit_sd equals the noise in a unit's slope, sigma / √10, so its estimate is often 0.
# The script `run` beside this file measures its coverage at 6, 9 and 18 units.
version: 1
title: Wiener wear with a faint unit effect

indicators:
  wear: {threshold: 20}
unit_effect: shared

parameters:
  wear.rate: 1.0
  wear.sigma: 0.1
  unit_sd: 0.0316

targets: [B10, R(19)]

test:
  inspections: {every: 1, until: 10}
  groups:
    - {units: 3}
    - {units: 3}
    - {units: 3}

validate:
  quantities: [B10, R(19)]
