format: 1
supported-flags: []
known:
  # Which of these happen to turn on a bracket is chance. This project's own cases are gated exactly.
  - id: '*'
    kind: syntax
    except: own/*
    outcome: [pass, fail]
    reason: The checker matches brackets and knows no other syntax.
  - id: own/missing-semicolon
    outcome: fail
    mismatches: [missing-error]
    reason: The checker does not know where a statement ends.
