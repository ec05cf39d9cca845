# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Static interfaces
summary: >-
  With `static implements I`, a class's static members and constructors implement an ordinary interface, and generic code
  asks for that with the bound `static extends I`. Unlike `abstract static` members, the promise is independent of
  subtyping: subclasses neither inherit nor owe it. The type itself, as a value, is the object that has the interface: its
  metaobject, which with `static extends` also inherits code. The tasks here (decoding, copying, a numeric zero) are also
  those of the static-polymorphism feature.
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
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#syntax
    text: Statics do not implement an interface, and neither `static implements` nor `static extends` parses.

  - id: clause
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#syntax
    text: >-
      A class, mixin application, mixin or enum, but no extension type, may end its header with `static extends S with
      M` and then `static implements I, J`. Each names interface types, which may use the declaration's type
      parameters.
  - id: members-implement
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#deriving-metaobject-class-members
    text: >-
      A static method, getter, setter or variable implements the interface's member of its name, a constructor `C.name`
      the method `name`, and the unnamed constructor the method `call`.
  - id: checked-at-declaration
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#deriving-the-metaobject-class
    text: >-
      The declaration, even an abstract one, must itself implement every member of its static interfaces but those of
      `Object`, each as a correct override; instance members do not count.
  - id: usable-constructors
    flag: metaobjects
    ours: true
    text: A default constructor counts as an implementation, and a generative constructor of an abstract class does not.
  - id: dispatch-through-bound
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#static-analysis
    text: >-
      Given `X static extends I`, `X.m` is typed as the member `m` of `I` and runs the static member or constructor of the
      run-time type argument, with its default values; nothing else of that type is reachable.
  - id: constructors-through-bound
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#static-analysis
    text: >-
      `X(…)` calls the bound's `call`. `X.new` means `X.call` only if that method returns `X` or a subtype. A
      constructor reached through a bound gets the type arguments of the run-time type.
  - id: static-bound-check
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#introduction
    text: >-
      A written or inferred type argument meets `static extends I` only if its metaobject is an `I`, by its own clause
      or, for a type variable, its own static bound; matching members, `Never`, `dynamic` and nullable types do not.
  - id: covariant-interfaces
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#deriving-metaobject-class-members
    text: >-
      A static interface is covariant like any other, so through a wider bound an argument is checked in the callee,
      and a result whose type is not covariant in the caller. A `covariant` parameter is checked too.
  - id: independent-of-subtyping
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#introduction
    text: >-
      A subtype neither inherits nor owes the clause and may have an unrelated one, and instances do not implement the
      static interface.
  - id: both-bounds
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#introduction
    text: "`X extends B static extends I` demands both bounds, and gives values the members of `B` and `X` those of `I`."
  - id: static-superclass
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#deriving-the-metaobject-class
    text: >-
      With `static extends S with M`, the metaobject inherits the members and fields of `S with M`. A static or
      constructor of the declaration overrides the inherited member of its name, also for calls from inherited code.
  - id: metaobject-class
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#deriving-the-metaobject-class
    text: >-
      The metaobject class is checked as an ordinary class with a constant constructor that calls `super()`: its
      overrides, mixins and class modifiers must be valid, and no member may be left unimplemented.
  - id: metaobject-values
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#dynamic-semantics
    text: >-
      A type with static supertypes evaluates to an instance of its metaobject class with the same type arguments, and
      so does `runtimeType` of its instances. Any other type is a plain `Type`.
  - id: metaobject-types
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#introduction
    text: >-
      As an expression, such a type has its metaobject class as its static type, and `X static extends I` has a
      subtype of both `Type` and `I`.
  - id: metaobject-identity
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#deriving-the-metaobject-class
    text: >-
      A metaobject has the `==` and `hashCode` of a `Type`, whatever it inherits, and a constant type literal is a
      canonical constant.
  - id: access-is-parenthesized
    flag: metaobjects
    url: https://github.com/dart-lang/language/blob/main/working/4200-metaobjects/feature-specification.md#static-analysis
    text: >-
      `X.m` means `(X).m`. So do `C.m` where `C` declares no static or constructor `m`, and `C<T>.m` unless it names a
      constructor.
  - id: static-bounds-in-types
    flag: metaobjects
    ours: true
    text: >-
      A static bound belongs to the function's type as an ordinary bound does: it is substituted, must be the same in
      an override, and is checked in a dynamic call and through a wider receiver.
  - id: injected-before-metaobject
    flag: metaobjects
    ours: true
    text: >-
      A static that an extension injects into `C` comes before a member of its metaobject, and implements no static
      interface.
not-modelled:
  - A static bound that is a record type, a `FutureOr` or an extension type; the reference answers `unsupported`.
  - A separate `static interface` declaration, and concepts in the manner of C++.
