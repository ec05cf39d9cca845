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
  - id: extension-resolution/application-bound-in-assignment
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not check an explicit application's type arguments against their bounds when a setter follows.
  - id: extension-resolution/call-getter-of-extension-type
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end calls what an extension type's `call` getter returns, where only a method may be called implicitly.
      https://github.com/dart-lang/sdk/issues/59963
  - id:
      - extension-resolution/call-getter-on-nullable-type
      - extension-resolution/call-getter-is-not-enough
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end calls what an extension's `call` getter returns, where only a method may be called implicitly.
      https://github.com/dart-lang/sdk/issues/45551
  - id:
      - extension-resolution/cast-keeps-extension-getter-pattern
      - extension-types/cast-keeps-representation-pattern
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      Inside a cast pattern, the exhaustiveness check ignores the subpatterns of an extension's or extension type's
      getters.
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
  - id: extension-resolution/extension-named-on
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser reads the first `on` as the keyword. https://github.com/dart-lang/sdk/issues/51755
  - id: extension-resolution/null-aware-application-of-void-method
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The front end counts the result of a void method as used in `E(x)?.m();`.
  - id: extension-resolution/null-aware-this-gives-nullable-result
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end reads `this?.m` as `this.m`, so its type is not nullable.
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
  - id:
      - extension-resolution/relational-pattern-checks-operand
      - extension-resolution/relational-pattern-of-generic-extension
    outcome: crash
    reason: >-
      The front end does not instantiate a generic extension's operator in a relational pattern, and crashes.
  - id: extension-resolution/relational-pattern-needs-bool
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not check the return type of an extension's operator in a relational pattern.
  - id: extension-type-erasure/creation-in-relational-pattern
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end evaluates an extension type's creation as a constant although it lacks `const`.
      https://github.com/dart-lang/sdk/issues/54627
  - id: extension-type-erasure/if-case-element-is-not-constant
    outcome: crash
    reason: >-
      The front end crashes on an if-case element in a constant collection.
  - id: extension-types/call-getter-is-not-callable
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end calls what an extension type's `call` getter returns, where only a method may be called implicitly.
      https://github.com/dart-lang/sdk/issues/59963
  - id:
      - extension-types/collection-patterns-on-bounded-variable
      - extension-types/list-pattern-on-bounded-variable
      - extension-types/map-pattern-on-bounded-variable
    outcome: fail
    mismatches: [wrong-output]
    reason: >-
      The front end does not look at a type variable's bound for a list or map pattern's element type.
  - id: extension-types/const-redirects-to-non-const
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not check that the target of an extension type's constant redirecting constructor is constant.
  - id: extension-types/creation-needs-const
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      In a relational pattern the front end takes an extension type's creation without `const` as a constant.
      https://github.com/dart-lang/sdk/issues/54627
  - id: extension-types/dot-needs-a-name
    outcome: crash
    reason: >-
      The front end crashes on a header whose constructor name is missing after the dot.
  - id:
      - extension-types/list-pattern-ignores-redeclarations
      - extension-types/map-pattern-ignores-redeclarations
    outcome: crash
    reason: >-
      The front end looks up a list or map pattern's members in the extension type, and crashes if that redeclares one.
      https://github.com/dart-lang/sdk/issues/63315
  - id: extension-types/map-pattern-after-cast
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The parser reads `(…) case {` as the start of a local function with a record type as its return type.
  - id: extension-types/nullable-list-bound-is-exhausted
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The exhaustiveness check does not see that a list type covers a type variable's nullable list bound.
  - id: extension-types/pattern-loop-over-promoted-variable
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      In a for-in loop with a pattern the front end takes no type variable for an iterable, whatever its bound.
  - id: extension-types/redirection-cycle
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not look for cycles among an extension type's redirecting generative constructors.
  - id: extension-types/rest-patterns-both-count
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The exhaustiveness check ignores the rest subpattern of the second list pattern in `p && q`.
  - id: extension-types/return-in-constructor-body
    outcome: fail
    mismatches: [wrong-output, unexpected-throw]
    reason: >-
      `return;` in an extension type's constructor yields null in place of the representation.
      https://github.com/dart-lang/sdk/issues/63361
  - id: extension-types/yield-each-of-bounded-variable
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      For `yield*` of a type variable the front end infers the variable's bound as a generator literal's element type.
  - id: static-extensions/final-static-needs-a-value
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not ask for an initializer of an extension's nullable final static variable.
  - id:
      - static-instance-names/constructor-clash-in-enum
      - static-instance-names/constructor-named-values
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The front end does not compare an enum's constructors with its values or with `values`. Dart 3.3 does.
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
  - id: variance/inferred-mixin-argument-is-checked
    outcome: fail
    mismatches: [missing-error]
    reason: The front end does not check the variance of a mixin's type arguments when it has inferred them.
  - id: variance/inherited-covariant-parameter
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The front end exempts only a parameter that itself says `covariant`. The draft exempts every parameter that
      is covariant by declaration, which is inherited.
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
  - id: variance/parameter-check-uses-variance
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so a List<Sink<num>> accepts a Sink<int> although
      the type parameter is in.
  - id: variance/type-test-on-in
    outcome: fail
    mismatches: [wrong-output]
    reason: The VM's run-time subtype test ignores declared variance, so `is` treats Sink<in T> as covariant.
