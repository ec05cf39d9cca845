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
  - extension-overrides
  - extension-types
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
  - virtual-statics
known:
  - id: enum-parsing/enum-mixin-is-not-nullable
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end ignores the question mark on an enum's mixin.
  - id: enum-parsing/interface-brings-values
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end finds an instance member `values` in a class below Enum only where the class declares it.
  - id: enum-parsing/null-aware-value-is-no-pattern
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The parser takes `E?.a` for a qualified name in a constant pattern.
  - id: enum-parsing/record-of-values-is-a-record
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The exhaustiveness check does not see that `Record()` matches every record.
  - id: enum-parsing/value-cast-to-nullable-enum
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser does not take `?` as part of the type in a cast pattern if `=>` follows.
  - id: enum-parsing/value-lacks-argument
    outcome: fail
    mismatches: [missing-error, unexpected-error]
    reason: >-
      The front end reports the missing argument without a place, and counts its own two hidden parameters.
  - id: extension-resolution/accessors-give-contexts
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The front end gives the value in `E(x).p = v` no context. Dart 3.7 does.
  - id: extension-resolution/application-bound-in-assignment
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not check an explicit application's type arguments against their bounds when a setter follows.
  - id: extension-resolution/application-infers-after-coercion
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The front end infers an application's type arguments before it tears off the argument's `call` method.
  - id:
      - extension-resolution/call-getter-is-not-enough
      - extension-resolution/call-getter-on-nullable-type
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end calls what an extension's `call` getter returns, where only a method may be called implicitly.
      https://github.com/dart-lang/sdk/issues/45551
  - id: extension-resolution/covariant-setter
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The parser accepts `covariant` before a setter.
  - id: extension-resolution/explicit-compound-has-operators-type
    outcome: fail
    mismatches: [wrong-output]
    reason: >-
      The front end gives `E(x).p += v` the type of the setter's parameter in place of the operator's result.
  - id: extension-resolution/explicit-if-null-assignment
    outcome: fail
    mismatches: [wrong-output]
    reason: >-
      In `E(x).p ??= v` the front end ignores `E`, and looks `p` up as if the access were implicit.
  - id: extension-resolution/extension-is-no-type
    outcome: fail
    mismatches: [wrong-error]
    reason: >-
      The front end reads an extension's name as a type, and asks for the `extension-types` experiment of that time.
  - id: extension-resolution/extension-name-is-no-value
    outcome: fail
    mismatches: [wrong-error]
    reason: >-
      The front end reads an extension's name as a type, and asks for the `extension-types` experiment of that
      time.
  - id: extension-resolution/extension-named-on
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser reads the first `on` as the keyword. https://github.com/dart-lang/sdk/issues/51755
  - id: extension-resolution/loop-variable-is-extension-setter
    outcome: crash
    reason: >-
      The front end crashes on an extension's own setter as the variable of a for-in loop. Dart 3.7 does not.
  - id: extension-resolution/null-aware-application-of-void-method
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The front end counts the result of a void method as used in `E(x)?.m();`.
  - id:
      - extension-resolution/pattern-tears-off-method
      - static-instance-names/methods-in-extension-stay-apart#twin
    outcome: crash
    reason: >-
      The VM crashes on a generic extension's method that an object pattern tears off. Dart 3.3 does not.
  - id: extension-resolution/null-aware-this-gives-nullable-result
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end reads `this?.m` as `this.m`, so its type is not nullable.
  - id: extension-resolution/promoted-field
    outcome: fail
    mismatches: [wrong-output]
    reason: >-
      Private final fields are promoted only since Dart 3.2.
  - id: extension-resolution/receiver-comes-before-arguments
    outcome: fail
    mismatches: [wrong-output]
    reason: >-
      The front end evaluates an extension method's positional arguments before named ones that are written earlier.
  - id: extension-resolution/receiver-named-set
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser takes `set` at the start of a statement for a keyword if a name or `as` follows.
  - id: extension-resolution/relational-pattern-needs-bool
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not check the return type of an extension's operator in a relational pattern.
  - id:
      - extension-resolution/relational-pattern-of-generic-extension
      - extension-resolution/relational-pattern-checks-operand
    outcome: crash
    reason: >-
      The front end does not instantiate a generic extension's operator in a relational pattern, and crashes.
  - id: extension-resolution/type-parameter-named-like-extension
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not compare an extension's name with those of its type parameters. Dart 3.7 does.
  - id: static-extensions/final-static-needs-a-value
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not ask for an initializer of an extension's nullable final static variable.
  - id: static-polymorphism/type-parameter-in-enum-static
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end lets an enum's static member use the enum's type parameter.
  - id: variance/cast-on-inout
    outcome: fail
    mismatches: [wrong-output, missing-throw]
    reason: The VM's run-time subtype test ignores declared variance, so it lets a Cell<int> be cast to Cell<num> although
      the type parameter is inout.
  - id: variance/covariant-local-parameter
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end accepts `covariant` on a parameter of a local function or a function literal.
  - id: variance/inference-from-in-argument
    outcome: fail
    mismatches: [unexpected-error]
    reason: 'Inference ignores declared variance: from a Sink<num> and a Sink<int> it infers num, as for a covariant
      class, and then rejects the Sink<int>. Dart 3.3 infers int.'
  - id: variance/inferred-mixin-argument-is-checked
    outcome: fail
    mismatches: [missing-error]
    reason: The front end does not check the variance of a mixin's type arguments when it has inferred them.
  - id: variance/metadata-before-modifier
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser looks for a variance modifier before a type parameter's metadata, not after it as the draft says.
  - id: variance/narrow-inherited-method-is-no-override
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end accepts an inherited method whose parameter is narrower than that of a generic mixin's abstract one.
      https://github.com/dart-lang/sdk/issues/46389
  - id:
      - variance/object-pattern-is-checked
      - variance/pattern-declaration-is-checked
    outcome: fail
    mismatches: [missing-throw]
    reason: >-
      An object pattern makes no caller-side check. Dart 3.3 does. https://github.com/dart-lang/language/issues/2931
  - id: variance/parameter-check-uses-variance
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so a List<Sink<num>> accepts a Sink<int> although
      the type parameter is in.
  - id: variance/type-test-on-in
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so `is` treats Sink<in T> as covariant.
  - id:
      - enum-parsing/built-ins-in-patterns
      - extension-resolution/prefixed-extension-in-every-form
    outcome: fail
    mismatches: [wrong-output, unexpected-throw]
    reason: >-
      An object pattern calls an extension's method in place of tearing it off, which throws. Dart 3.3 does not.
  - id:
      - variance/checks-in-cascades-and-patterns
      - variance/checks-in-initializer-list
      - variance/enum-members-are-checked
    outcome: fail
    mismatches: [wrong-output]
    reason: >-
      An object pattern makes no caller-side check. Dart 3.3 does. https://github.com/dart-lang/language/issues/2931
  - id: static-instance-names/mixin-and-extension-clashes-of-every-sort
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end misses the clash of a mixin's getter with a static setter, and that of a factory with a static
      getter. Dart 3.7 finds both.
