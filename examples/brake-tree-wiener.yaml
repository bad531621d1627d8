# A fault tree with a leaf that degrades:  ./wearpath run examples/brake-tree-wiener.yaml
#
# brake-tree.yaml, with X4 as the first passage of the Wiener process fitted to Table 3 of Pang et al. (2022).
# Two choices are ours, as the paper doesn't join the two: that X4 is the leaf, and that a block of Table 3 is the
# 50,000 s of its heading. The other rates are Table 6's, taken per minute, times the 833.3 minutes of a block.
version: 1
title: Why a brake stops slowly, with a magnet that wears
time_unit: block

indicators:
  force_lost: {threshold: 1.68, start: 0, unit: N}

data: magnet-table-3.csv

tree:
  top: Y
  horizon: 50                     # about the magnet's mean life
  intervals: 5                    # state 6 is 'survives'
  events:
    X1: {exponential: 0.003333}
    X2: {exponential: 0.006667}
    X3: {exponential: 0.01}
    X4: {indicator: force_lost}
  gates:
    Y1:
      inputs: [X1, X2]
      rules:
        - {when: [any, 1], then: 1}
        - {when: [any, 2], then: 2}
        - {when: [any, 3], then: 3}
        - {when: [any, 4], then: 4}
        - {when: [any, 5], then: 5}
        - {when: [any, survives], then: survives}
    Y2: {or: [X3, X4]}
    Y: {or: [Y1, Y2]}
