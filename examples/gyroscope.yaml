# A steep mean path, noise on the real clock, and a random drift:  ./wearpath life examples/gyroscope.yaml
#
# Model M2 of Liu, Xin and Wen, with the estimates of their Table 1. Their data are not public;
# `./wearpath simulate examples/gyroscope.yaml` draws some.
version: 1
title: Gyroscope drift (published estimates)
time_unit: hour

indicators:
  drift: {threshold: 0.6, time_scale: power, noise_clock: real}
unit_effect: separate

parameters:
  drift.rate: 2.34e-25
  drift.sigma: 0.0659
  drift.exponent: 18.1608
  drift.unit_sd: 0.9316                     # their 2.18e-25, over the rate

targets: [F(15), F(21), F(22), B10]

test:
  inspections: {every: 2.5, until: 22.5}
  groups:
    - {units: 5}
