format: 1
unsupported-flags:
  - covariance-check-message
  - default-scopes
  - dot-shorthands
  - enum-parse
  - extension-clash-error
  - extension-opt-in
  - extension-overloading
  - extension-types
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
  - id: default-scopes/palette-clause
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
  - id: static-extensions/factory-in-extension
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
  - id: static-extensions/redirecting-constructor-in-extension
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
  - id: static-extensions/static-extension-syntax
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
  - id: static-interfaces/bound-syntax
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
  - id: static-interfaces/clause-syntax
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
  - id: static-polymorphism/abstract-static-modifier
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
  - id: static-polymorphism/static-without-body
    outcome: fail
    mismatches: [missing-error]
    reason: The checker matches brackets and knows no other syntax.
