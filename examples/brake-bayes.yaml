# The brake under its paper's priors:  ./wearpath fit examples/brake-bayes.yaml --estimator bayes --out bayes
#
# The priors are those of Pang et al. (2023), in this model's parameters. The data are simulated, not measured.
version: 1
title: Permanent magnet brake, Bayesian (simulated data)
time_unit: day

stresses:
  temperature: {law: arrhenius, use: 80}
indicators:
  torque: {threshold: -90, unit: N·m}
  release: {threshold: 30, unit: ms}
unit_effect: shared

data: brake-simulated.csv

# A prior's second argument is a standard deviation, or a scale. NAME^2 puts it on the variance.
priors:
  torque.rate: lognormal(0, 100)
  torque.temperature: normal(0, 20.9550)
  torque.sigma^2: inverse-gamma(0.001, 0.001)
  release.rate: lognormal(0, 100)
  release.temperature: normal(0, 20.9550)
  release.sigma^2: inverse-gamma(0.001, 0.001)
  unit_sd^2: inverse-gamma(0.001, 0.001)

targets: [R(365), B10]
requirement: R(365) >= 0.99
