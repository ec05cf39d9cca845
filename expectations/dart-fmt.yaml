format: 1
unsupported-flags:
  - assertions
  - covariance-check-message
  - default-scopes
  - enum-parse
  - extension-clash-error
  - extension-opt-in
  - extension-overloading
  - extension-overrides
  - extension-wins
  - generic-enum-parse
  - inherited-statics
  - metaobjects
  - on-static
  - primary-constructors
  - private-named-parameters
  - sealed-blocks-extensions
  - static-exports
  - static-extension-declarations
  - static-extension-warnings
  - static-extensions
  - static-instance-same-name
  - typedef-statics
  - unsafe-variance-warning
  - variance
  - virtual-statics
known:
  - id:
      - dot-shorthands/const-takes-one-name
      - extension-resolution/covariant-setter
    outcome: crash
    reason: >-
      The parser accepts the program but drops a token, which the formatter's own check notices.
  - id: dot-shorthands/statement-cannot-start-with-dot
    outcome: fail
    mismatches: [missing-error]
    reason: The parser accepts an expression statement that starts with a dot, which the specification forbids.
  - id:
      - enum-parsing/built-in-word-as-enum-name
      - extension-resolution/built-in-word-as-extension-name
      - extension-resolution/built-in-word-in-on-type
      - extension-resolution/built-in-word-as-type-parameter
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The analyzer reports a built-in identifier as a type or a declared name only after parsing.
  - id: enum-parsing/null-aware-value-is-no-pattern
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The parser takes `E?.a` for a qualified name in a constant pattern.
  - id: enum-parsing/type-arguments-precede-constructor-name
    outcome: crash
    reason: >-
      The analyzer's parser crashes on type arguments after the constructor's name in an enum value.
  - id: enum-parsing/value-cast-to-nullable-enum
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser does not take `?` as part of the type in a cast pattern if `=>` follows.
  - id:
      - extension-resolution/constant-without-static
      - extension-resolution/instance-field
      - extension-resolution/late-final-field
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The analyzer reports an extension's instance variable only after parsing.
  - id: extension-resolution/extension-named-on
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser reads the first `on` as the keyword. https://github.com/dart-lang/sdk/issues/51755
  - id: extension-resolution/receiver-named-set
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser takes `set` at the start of a statement for a keyword if a name or `as` follows.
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
  - id: extension-types/map-pattern-after-cast
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser reads `(…) case {` as the start of a local function with a record type as its return type.
  - id: variance/covariant-local-parameter
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The analyzer reports `covariant` on a local function's parameter only after parsing.
