# yaml-language-server: $schema=../schemas/expectations.schema.json
format: 1
unsupported-flags:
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
  - virtual-statics
known:
  - id: extension-resolution/call-getter-is-not-enough
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end calls what an extension's `call` getter returns. The specification allows the implicit call
      only for an extension method.
  - id: extension-resolution/type-parameter-named-like-extension
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not compare an extension's name with those of its type parameters. Dart 3.7 does.
  - id: variance/cast-on-inout
    outcome: fail
    mismatches: [wrong-output, missing-throw]
    reason: The VM's run-time subtype test ignores declared variance, so it lets a Cell<int> be cast to Cell<num> although
      the type parameter is inout.
  - id: variance/parameter-check-uses-variance
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so a List<Sink<num>> accepts a Sink<int> although
      the type parameter is in.
  - id: variance/type-test-on-in
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so `is` treats Sink<in T> as covariant.
