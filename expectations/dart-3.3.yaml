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
  - id: extension-resolution/type-parameter-named-like-extension
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not compare an extension's name with those of its type parameters. Dart 3.7 does.
  - id: extension-types/await-through-null-and-bounds
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end lets a type variable be awaited whose bound is an extension type that is no Future. Dart 3.7 does
      not. https://github.com/dart-lang/sdk/issues/54649
  - id: extension-types/call-getter-is-not-callable
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end calls what an extension type's `call` getter returns, where only a method may be called implicitly.
      https://github.com/dart-lang/sdk/issues/59963
  - id: extension-types/const-redirects-to-non-const
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not check that the target of an extension type's constant redirecting constructor is constant.
  - id: extension-types/dot-needs-a-name
    outcome: crash
    reason: >-
      The front end crashes on a header whose constructor name is missing after the dot.
  - id: extension-types/late-instance-field
    outcome: crash
    reason: >-
      The front end crashes on a late field of an extension type whose initializer uses the representation. Dart 3.7
      does not.
  - id:
      - extension-types/list-pattern-ignores-redeclarations
      - extension-types/map-pattern-ignores-redeclarations
    outcome: crash
    reason: >-
      The front end looks up a list or map pattern's members in the extension type, and crashes if that redeclares one.
      https://github.com/dart-lang/sdk/issues/63315
  - id: extension-types/redirection-cycle
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not look for cycles among an extension type's redirecting generative constructors.
  - id: extension-types/return-in-constructor-body
    outcome: fail
    mismatches: [wrong-output, unexpected-throw]
    reason: >-
      `return;` in an extension type's constructor yields null in place of the representation.
      https://github.com/dart-lang/sdk/issues/63361
  - id: extension-types/type-parameter-clashes
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not compare an extension type's name with those of its type parameters. Dart 3.7 does.
  - id: variance/cast-on-inout
    outcome: fail
    mismatches: [wrong-output, missing-throw]
    reason: The VM's run-time subtype test ignores declared variance, so it lets a Cell<int> be cast to Cell<num> although
      the type parameter is inout.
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
