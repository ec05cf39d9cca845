# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Static interfaces
summary: >-
  With `static implements I`, a class's static members and constructors implement an ordinary interface, and generic code
  asks for that with the bound `static extends I`. Unlike `abstract static` members, the promise is independent of
  subtyping: subclasses neither inherit nor owe it. The tasks here (decoding, copying, a numeric zero) are also those of
  the static-polymorphism feature.
links:
  - {title: Abstract static methods, url: "https://github.com/dart-lang/language/issues/356"}
  - {title: Static interfaces, url: "https://github.com/dart-lang/language/issues/2089"}
  - {title: Metaobjects (draft), url: "https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md"}
flags:
  - id: metaobjects
    status: proposed
    summary: Statics and constructors implement an interface by `static implements`, and are called through a `static extends` bound.
rules:
  - id: no-static-interfaces
    text: Statics do not implement an interface, and neither `static implements` nor `static extends` parses.

  - id: clause
    flag: metaobjects
    text: >-
      A class, mixin or enum, but no extension type, may end its header with `static implements I, J`, where each is an
      interface type that may use the declaration's type parameters.
  - id: members-implement
    flag: metaobjects
    text: >-
      A static method, getter, setter or variable implements the interface's member of its name, a constructor `C.name`
      the method `name`, and the unnamed constructor the method `call`.
  - id: checked-at-declaration
    flag: metaobjects
    text: >-
      The declaration, even an abstract one, must itself implement every member of its static interfaces but those of
      `Object`, each as a correct override; instance members do not count.
  - id: usable-constructors
    flag: metaobjects
    ours: true
    text: A default constructor counts as an implementation, and a generative constructor of an abstract class does not.
  - id: dispatch-through-bound
    flag: metaobjects
    text: >-
      Given `X static extends I`, `X.m` is typed as the member `m` of `I` and runs the static member or constructor of the
      run-time type argument, with its default values; nothing else of that type is reachable.
  - id: constructors-through-bound
    flag: metaobjects
    text: >-
      `X(…)` and `X.new` use the bound's `call`, and a constructor reached through a bound gets the type arguments of the
      run-time type.
  - id: static-bound-check
    flag: metaobjects
    text: >-
      A written or inferred type argument meets `static extends I` only if its own clause, or its own static bound if it is
      a type variable, names a subtype of `I`; matching members, `Never`, `dynamic` and nullable types do not.
  - id: covariant-interfaces
    flag: metaobjects
    text: A static interface is covariant like any other, so an argument passed through a wider bound is checked at run time.
  - id: independent-of-subtyping
    flag: metaobjects
    text: >-
      A subtype neither inherits nor owes the clause and may have an unrelated one, and instances do not implement the
      static interface.
  - id: both-bounds
    flag: metaobjects
    text: "`X extends B static extends I` demands both bounds, and gives values the members of `B` and `X` those of `I`."
not-modelled:
  - The `static extends` clause of a class, by which a metaobject inherits code.
  - Metaobjects as values, such as `I i = C;`, `X is I` and `runtimeType`; a type used as a value stays a plain `Type`.
  - Reaching the metaobject through a parameterized type, as in `C<int>.m()`.
  - Static bounds in dynamic calls. The reference checks them in overrides and function subtyping, which no case does.
  - A separate `static interface` declaration, and concepts in the manner of C++.
