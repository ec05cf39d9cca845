format: 1
unsupported-flags: []
known:
  - id: mine/wrong-on-purpose
    outcome: fail
    mismatches: [wrong-output]
    reason: 'Unexplained: wrong-output: output line 1: expected "e", but got "é <b>"'
