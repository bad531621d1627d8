# Made-up values, in the form of the motor paper's model. They make the data of motor-copula.yaml:
#
#   ./wearpath simulate examples/motor-truth.yaml > examples/motor-simulated.csv
version: 1
title: Motor vibration features (made-up values)
time_unit: hour

stresses:
  load: {law: power, use: 1}
indicators:
  rms: {threshold: 4}
  peak: {threshold: 12}
  energy: {threshold: 8}
dependence: frank
copula_step: 10

parameters:
  rms.rate: 0.002
  rms.load: 1.5
  rms.sigma: 0.015
  peak.rate: 0.006
  peak.load: 1.4
  peak.sigma: 0.05
  energy.rate: 0.004
  energy.load: 1.6
  energy.sigma: 0.03
  copula.theta: 6

test:
  inspections: {every: 10, until: 200}
  groups:
    - {units: 4, stress: {load: 2}}
    - {units: 4, stress: {load: 4}}
