# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Static polymorphism
summary: >-
  Generic code cannot call a static member or a constructor of its type argument, so `T.fromJson(json)` has to be
  emulated with callbacks or tables. The proposal here puts `abstract static` members into a class's interface, and
  makes every concrete subtype supply them. A second one lets subtypes inherit a static. The static-interfaces feature
  solves the same tasks another way.
links:
  - {title: Abstract static methods, url: "https://github.com/dart-lang/language/issues/356"}
  - {title: Calling factories of a generic type, url: "https://github.com/dart-lang/language/issues/2039"}
  - {title: Static interfaces, url: "https://github.com/dart-lang/language/issues/2089"}
flags:
  - id: virtual-statics
    status: proposed
    summary: Subtypes must implement `abstract static` members, which can be called on a type variable.
  - id: inherited-statics
    status: proposed
    summary: Subtypes inherit or override a `virtual static` member, which can be called on a type variable.
rules:
  - id: no-statics-on-type-variables
    text: "`T.m()`, `T.named()` and `T()` are errors for a type variable `T`, whatever its bound declares."
    url: https://github.com/dart-lang/language/issues/2039
  - id: statics-not-inherited
    text: A subclass inherits neither static members nor constructors.
    url: https://github.com/dart-lang/language/issues/2039
  - id: statics-not-in-interface
    text: A subtype owes no static member or constructor, and one of the same name is unrelated and bound statically.
    url: https://github.com/dart-lang/language/issues/356
  - id: static-needs-body
    text: A static method or getter needs a body, and cannot be `abstract`.
    url: https://github.com/dart-lang/language/issues/356
  - id: type-objects
    text: A type used as a value is a `Type`, which can be compared and extended but has none of the class's statics.
    url: https://github.com/dart-lang/language/issues/356
  - id: workarounds
    text: >-
      Callbacks, companion objects, tables keyed by `Type` and extensions on `Type` emulate the dispatch, and a type
      missing from a table fails only at run time.
    url: https://github.com/dart-lang/language/issues/2089

  - id: abstract-static-declarations
    flag: virtual-statics
    ours: true
    text: >-
      An abstract class or a mixin `C`, and nothing concrete, may declare `abstract static R m(…);`,
      `abstract static R get g;`, `abstract static C.name(…);` and `abstract static C(…);`, all without a body.
  - id: signatures-use-type-parameters
    flag: virtual-statics
    ours: true
    text: >-
      The signature of an abstract static may use the class's type parameters, which each subtype and each bound
      replaces by its own type arguments.
  - id: concrete-subtypes-implement
    flag: virtual-statics
    text: >-
      Every concrete class or enum below `C`, by `extends`, `implements` or `with`, itself declares each abstract static,
      even if its superclass has; an abstract subtype need not.
    url: https://github.com/dart-lang/language/issues/356
  - id: correct-override
    flag: virtual-statics
    text: >-
      A static method implements a method, a static getter or variable a getter, and a generative, factory or default
      constructor a constructor, each with a signature that would be a correct override.
    url: https://github.com/dart-lang/language/issues/356
  - id: dispatch-on-type-argument
    flag: virtual-statics
    text: >-
      Where the bound of `T` has an abstract static `m`, `T.m` calls or tears off the `m` of the run-time type argument,
      with that member's default values and the bound's signature as its static type.
    url: https://github.com/dart-lang/language/issues/356
  - id: constructor-has-type-t
    flag: virtual-statics
    text: >-
      `T.name(…)`, `T(…)` and `T.new` use the constructor of the run-time type argument, with that type's own type
      arguments; the result has static type `T` and is never constant.
    url: https://github.com/dart-lang/language/issues/356
  - id: type-argument-implements
    flag: virtual-statics
    ours: true
    text: >-
      A written or inferred type argument for such a `T` must be a type variable or a type that itself implements every
      abstract static, which rules out `C` and `Never`; an abstract class's generative constructor implements nothing.
  - id: abstract-static-not-callable
    flag: virtual-statics
    ours: true
    text: >-
      An abstract static is no member or constructor of `C` itself: `C.m()` is an error, and `C` keeps its default
      constructor.
  - id: other-statics-unchanged
    flag: virtual-statics
    text: Statics and constructors that are not abstract are still not owed, inherited or reachable through a type variable.
    url: https://github.com/dart-lang/language/issues/356
  - id: caller-check-through-bound
    flag: virtual-statics
    ours: true
    text: >-
      Through a bound with wider type arguments, a result or tear-off whose type is not covariant is checked by the
      caller, as for an instance member.

  - id: virtual-static-declarations
    flag: inherited-statics
    ours: true
    text: >-
      `virtual` may precede a static method or getter of a class or mixin, and nothing else. The thread gives no syntax.
  - id: virtual-static-inherited
    flag: inherited-statics
    text: >-
      Every class, mixin and enum below the declaration, by `extends`, `implements` or `with`, has the virtual static as
      if it were its own. Other statics, and constructors, are not inherited.
    url: https://github.com/dart-lang/language/issues/356
  - id: virtual-static-override
    flag: inherited-statics
    text: >-
      A static of the same name in a subtype overrides the virtual static, is virtual itself, and must be a correct
      override.
    url: https://github.com/dart-lang/language/issues/356
  - id: virtual-static-dispatch
    flag: inherited-statics
    text: >-
      Where the bound of `T` has a virtual static `m`, `T.m` is the `m` that the run-time type argument declares or
      inherits, with the signature that the bound has. So the bound itself will do as an argument, and an extension type
      acts as its representation type.
    url: https://github.com/dart-lang/language/issues/356
  - id: virtual-static-of-never
    flag: inherited-statics
    ours: true
    text: >-
      `Never` has no body to run, so it is an error as a written or inferred type argument for such a `T`.
  - id: virtual-static-conflict
    flag: inherited-statics
    ours: true
    text: >-
      Of several bodies in its supertypes, a class inherits the one that overrides the others; if there is none, it must
      declare its own.
  - id: virtual-static-bare-names
    flag: inherited-statics
    ours: true
    text: >-
      A bare name is lexical: it is not dispatched, and does not find an inherited static.
  - id: virtual-static-combines
    flag: inherited-statics
    ours: true
    text: >-
      An inherited static implements an abstract static of a concrete class, and hides an exported or injected one.
not-modelled:
  - Abstract static setters, variables and operators.
  - A `Self` type, a `family` keyword, and `new` or structural bounds.
  - Extending a type variable, and constructors in mixins.
  - >-
    Type arguments that arise from instantiation to bound or reach a function by a dynamic call. Neither flag checks
    them, so there `T.m` may throw `NoSuchMethodError`.
  - A generic `Type<T>`.
  - Virtual static setters, and virtual constructors that abstract classes have to implement too.
  - >-
    A virtual static of a type argument that is declared in a library too old for the flag; the reference answers
    `unsupported`.
