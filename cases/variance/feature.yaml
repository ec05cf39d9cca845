# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Variance
summary: >-
  Every generic class is covariant, and run-time checks keep that sound. The surprising one is made by the caller: merely
  reading a field of type `void Function(T)` throws when the receiver's static type argument is wider than its real one.
  The remedies on offer are declared variance, a warning on such members, and a better message.
links:
  - {title: A caller-side check that surprises, url: "https://github.com/dart-lang/sdk/issues/52826"}
  - {title: Declaration-site variance (request), url: "https://github.com/dart-lang/language/issues/524"}
  - {title: Declaration-site variance (draft), url: "https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md"}
flags:
  - id: variance
    status: experimental
    available: true
    summary: A type parameter of a class, mixin or enum may be declared `out`, `in` or `inout`.
  - id: unsafe-variance-warning
    status: proposed
    summary: A member whose getter or return type is not covariant gets a warning.
  - id: covariance-check-message
    status: proposed
    summary: A failed caller-side check says that it is one, and names the member.
rules:
  - id: covariant-by-default
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#summary
    text: A generic class is covariant in each type parameter that has no modifier, statically and at run time.
  - id: callee-check
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#summary
    text: >-
      A parameter or setter whose type uses a class's type parameter covariantly, and a method's bound that uses one, are
      checked against the real type argument on entry, also through a tear-off or an inherited implementation.
  - id: caller-check
    url: https://github.com/dart-lang/sdk/issues/52826
    text: >-
      Where a member's getter or return type uses a class's type parameter non-covariantly, the value is checked against
      its static type as it is read or returned, before any call of it, and a `TypeError` is thrown if it does not fit.
  - id: bound-check
    url: https://github.com/dart-lang/sdk/issues/52826
    text: The tear-off of a generic method whose bound uses a class's type parameter is checked against its static type too.
  - id: no-caller-check
    url: https://github.com/dart-lang/sdk/issues/52826
    text: Access through `this`, through `dynamic` or by a forwarding method makes no caller-side check.
  - id: emulated-invariance
    url: https://github.com/dart-lang/sdk/issues/52826
    text: A phantom type argument `T Function(T)`, supplied by an alias, makes a class invariant in `T`.
  - id: covariant-supertypes
    url: https://github.com/dart-lang/language/blob/main/accepted/2.5/contravariant-superinterface-2018/feature-specification.md
    text: A type parameter with no modifier may occur only covariantly in its class's supertypes.

  - id: modifiers
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    text: >-
      One of `out`, `in` and `inout` may precede a type parameter of a class, mixin class, mixin or enum, but not of a
      function, function type, alias, extension or extension type; `out` and `inout` remain ordinary identifiers.
  - id: variant-subtyping
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#subtype-rules
    text: >-
      `C<S>` is a subtype of `C<T>` when `S` is a subtype of `T` for `out`, when `T` is a subtype of `S` for `in`, and when
      both hold for `inout`.
  - id: run-time-subtyping
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#dynamic-semantics
    text: Type tests, casts and checks at run time use the declared variance too.
  - id: out-positions
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    text: >-
      An `out` parameter may occur only covariantly in instance member signatures, where a mutable field counts as a
      setter too and a method's bound is invariant. Constructors are exempt, and so is a covariant position in the
      type of a parameter that says or inherits `covariant`.
  - id: in-positions
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    text: >-
      An `in` parameter may occur only contravariantly in instance member signatures, except in a contravariant
      position in the type of a `covariant` parameter.
  - id: inout-positions
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    text: An `inout` parameter may occur anywhere, and reading a member that uses it cannot fail.
  - id: positions-compose
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    text: >-
      A function's positional or named parameter and an `in` type argument reverse the variance of a position. An
      `inout` type argument and a generic function type's bound make it invariant. `?`, `FutureOr` and records keep
      it, and aliases are expanded first.
  - id: variant-supertypes
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    text: >-
      In a supertype, after inference, an `out` or unmarked parameter may occur only covariantly, an `in` parameter
      only contravariantly, and an `inout` parameter anywhere.
  - id: mixed-hierarchies
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#dynamic-type-checks-by-example
    text: Members declared by a class without modifiers keep their run-time checks in a hierarchy that has modifiers.
  - id: migration
    flag: variance
    url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#migration
    text: >-
      A library of an older language version cannot write a modifier, but obeys those that it imports. Its own type
      parameters are seen everywhere as unmarked.
  - id: variant-inference
    flag: variance
    ours: true
    text: >-
      Inference follows subtyping: an `in` argument gives reversed constraints, and the upper bound of `C<S>` and
      `C<T>` takes the lower bound of `in` arguments. The context gives a marked parameter's arguments their context
      type, but as in Dart 3.7 it does not fix the parameter before they are seen.

  - id: unsafe-member-warning
    flag: unsafe-variance-warning
    url: https://github.com/dart-lang/sdk/issues/52826
    text: >-
      An instance field, getter, method or operator of a class, mixin or enum gets a warning at its name if its type or
      return type uses one of that declaration's unmarked type parameters non-covariantly; the program still runs.
  - id: safe-members-are-quiet
    flag: unsafe-variance-warning
    ours: true
    text: >-
      Nothing else gets that warning: not parameters, a method's own type parameters, parameters with a variance
      modifier, members of extensions, or the uses and heirs of an unsafe member; being private is no excuse.

  - id: check-message
    flag: covariance-check-message
    ours: true
    text: A failed caller-side check throws a `TypeError` whose message contains "covariance check" and the member's name.
  - id: other-messages-unchanged
    flag: covariance-check-message
    url: https://github.com/dart-lang/sdk/issues/52826
    text: No other type error, whether from a cast, a parameter check or a dynamic call, says "covariance check".
not-modelled:
  - The draft's rules for a modifier on an extension type. The same draft forbids that modifier, and so does the suite.
  - Positions in an intersection type, which cannot be written in a signature.
  - Members that are private to `this`.
  - Use-site variance, such as `List<inout num>`.
  - A warning on a method whose type parameter's bound uses a class's type parameter.
