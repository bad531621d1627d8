# From vibration records to life in normal use. The records are simulated: make them first.
#
#   java examples/motor/MakeRecords.java
#   ./wearpath run examples/motor/motor.yaml
version: 1
title: Motor vibration (simulated records)
time_unit: hour

stresses:
  voltage: {law: power, use: 3, unit: V}

signals:
  manifest: records/manifest.csv
  sample_rate: 25600
  column: acceleration
  denoise: true
  failed: [M11, M12]                        # these ran to failure, and give the thresholds
selection:
  above: 0.95                               # clean records: most features pass the usual 0.7

targets: [R(500), B10]
