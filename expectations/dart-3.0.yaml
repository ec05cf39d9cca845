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
  - extension-types
  - extension-wins
  - metaobjects
  - primary-constructors
  - private-named-parameters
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
  - id: extension-resolution/extension-name-is-no-value
    outcome: fail
    mismatches: [wrong-error]
    reason: >-
      The front end reads an extension's name as a type, and asks for the `extension-types` experiment of that
      time.
  - id: extension-resolution/promoted-field
    outcome: fail
    mismatches: [wrong-output]
    reason: >-
      Private final fields are promoted only since Dart 3.2.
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
  - id: variance/inference-from-in-argument
    outcome: fail
    mismatches: [unexpected-error]
    reason: 'Inference ignores declared variance: from a Sink<num> and a Sink<int> it infers num, as for a covariant
      class, and then rejects the Sink<int>. Dart 3.3 infers int.'
  - id: variance/inferred-mixin-argument-is-checked
    outcome: fail
    mismatches: [missing-error]
    reason: The front end does not check the variance of a mixin's type arguments when it has inferred them.
  - id: variance/parameter-check-uses-variance
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so a List<Sink<num>> accepts a Sink<int> although
      the type parameter is in.
  - id: variance/type-test-on-in
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so `is` treats Sink<in T> as covariant.
