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
  - primary-constructors
  - private-named-parameters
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
  - id:
      - extension-types/built-in-identifier-as-name
      - extension-types/instance-field
      - extension-types/late-instance-field
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The formatter's parser leaves an extension type's name and its instance fields to the analyzer's later checks.
  - id:
      - extension-types/empty-representation
      - extension-types/function-parameter-as-representation
      - extension-types/optional-representation
      - extension-types/representation-modifiers
      - extension-types/trailing-comma
      - extension-types/two-representations
      - extension-types/untyped-representation
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The formatter takes any parameter list as an extension type's representation, whatever the language version.
