format: 1
unsupported-flags:
  - assertions
  - covariance-check-message
  - default-scopes
  - enum-parse
  - extension-clash-error
  - extension-opt-in
  - extension-overloading
  - extension-wins
  - metaobjects
  - sealed-blocks-extensions
  - static-extension-declarations
  - static-extensions
  - static-instance-same-name
  - unsafe-variance-warning
  - variance
  - virtual-statics
known:
  - id: dot-shorthands/statement-cannot-start-with-dot
    outcome: fail
    mismatches: [missing-error]
    reason: The parser accepts an expression statement that starts with a dot, which the specification forbids.
