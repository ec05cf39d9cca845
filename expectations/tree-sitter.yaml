format: 1
unsupported-flags:
  - assertions
  - covariance-check-message
  - default-scopes
  - dot-shorthands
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
  - id: dot-shorthands/conditional-against-null-aware#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar cannot parse a local variable named `set` after a generic type.
  - id: extension-resolution/sealed-class-takes-extensions
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar demands at least one field in an object pattern, so it rejects `Ok()`.
  - id: static-extensions/factory-in-extension
    outcome: fail
    mismatches: [missing-error]
    reason: The grammar allows constructors in an extension.
  - id: static-extensions/redirecting-constructor-in-extension
    outcome: fail
    mismatches: [missing-error]
    reason: The grammar allows constructors in an extension.
  - id: static-extensions/static-extension-syntax
    outcome: fail
    mismatches: [unexpected-error]
    reason: It rejects the right line, but its recovery also reports the closing brace.
  - id: static-interfaces/static-variable-through-bound#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar has no abstract fields.
  - id: static-polymorphism/static-without-body
    outcome: fail
    mismatches: [missing-error]
    reason: The grammar allows a static method with no body.
