# Wiener margins tied by a copula, as in the motor paper. The data are simulated from motor-truth.yaml.
#
#   ./wearpath fit examples/motor-copula.yaml --estimator ifm
#   ./wearpath compare examples/motor-copula.yaml
version: 1
title: Motor vibration features (simulated data)
time_unit: hour

stresses:
  load: {law: power, use: 1}                # as a multiple of the rated load
indicators:
  rms: {threshold: 4}
  peak: {threshold: 12}
  energy: {threshold: 8}
dependence: frank

data: motor-simulated.csv

targets: [R(1500), B10]
