# A fault tree with a table of rules:  ./wearpath tree examples/brake-tree.yaml
#
# The electromagnetic brake of Pang et al. (2022): the rates of their Table 6, and the gates of Tables 8 and 9.
version: 1
title: Why a brake stops slowly (published tree)
time_unit: minute

tree:
  top: Y                          # braking takes too long
  horizon: 1000
  intervals: 4                    # state 5 is 'survives'
  events:
    X1: {exponential: 4.0e-6}     # wrong pad material
    X2: {exponential: 8.0e-6}     # rough pad
    X3: {exponential: 12.0e-6}    # rough disc
    X4: {exponential: 14.0e-6}    # long service
  gates:
    Y1:                           # the pads: in every printed row, Y1 is in X2's state
      inputs: [X1, X2]
      rules:
        - {when: [any, 1], then: 1}
        - {when: [any, 2], then: 2}
        - {when: [any, 3], then: 3}
        - {when: [any, 4], then: 4}
        - {when: [any, 5], then: 5}
    Y2: {or: [X3, X4]}            # the discs
    Y: {or: [Y1, Y2]}
