# One Wiener indicator with no stress:  ./wearpath fit examples/magnet.yaml
#
# The electromagnet of Pang et al. (2022). The readings are the running sum of their Table 3.
version: 1
title: Loss of electromagnetic force (published data)
time_unit: block                            # of 50,000 s of braking

indicators:
  force_lost: {threshold: 1.68, start: 0, unit: N}

data: magnet-table-3.csv

targets: [F(50), B10]
