# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Static extensions
summary: >-
  Today an extension's static members live under the extension's own name, and it has no constructors, so nobody but a
  class's author can add `Duration.parse`. Two drafts let an extension inject statics and constructors into the
  declaration that it is on: one reuses `extension`, the other adds `static extension`. The rules of the first hold
  for the second too, except where its own rules differ.
links:
  - {title: Static extension methods (request), url: "https://github.com/dart-lang/language/issues/723"}
  - {title: Extensions with static capabilities (draft), url: "https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md"}
  - {title: Static extensions (variant draft), url: "https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification-variant1.md"}
  - {title: Generic constructors (draft), url: "https://github.com/dart-lang/language/blob/main/working/4213-generic-constructors/feature-specification.md"}
flags:
  - id: static-extensions
    status: experimental
    conflicts: [static-extension-declarations, on-static]
    summary: An extension's static members and constructors are reached through the declaration that it is on.
  - id: static-extension-declarations
    status: alternative
    conflicts: [static-extensions, on-static, typedef-statics]
    summary: Only a separate `static extension E on C {}` injects static members and constructors.
  - id: static-extension-warnings
    status: proposed
    summary: The two warnings that the static extensions draft recommends, and does not demand.
  - id: on-static
    status: alternative
    conflicts: [static-extensions, static-extension-declarations, typedef-statics]
    summary: Only `extension E on static C {}` injects static members and factories.
  - id: typedef-statics
    status: proposed
    conflicts: [static-extension-declarations, on-static]
    summary: An extension on a function typedef gives its statics, and with `static-extensions` its factories, to that typedef.
rules:
  - id: through-extension-name
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#static-members-and-member-resolution
    text: An extension's static members are reached through its name, and neither through its on-type nor through an instance.
  - id: no-constructors
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#declaring-static-extension-methods
    text: An extension cannot declare a constructor.
  - id: statics-ignore-type-parameters
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#static-members-and-member-resolution
    text: An extension's static member cannot use the extension's type parameters.

  - id: injected-statics
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#invocation-of-a-static-member
    text: >-
      Where `C` has no static member or constructor with the base name of `m`, `C.m` means `E.m` for the one accessible
      extension `E` on `C` that declares a static `m`, be it a method, getter, setter, variable or constant.
  - id: on-declaration
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#syntax
    text: >-
      An extension injects into the class, mixin, enum or extension type that its on-type names after aliases are
      expanded, whatever the type arguments, and any name for that declaration, an alias too, reaches the statics.
  - id: no-on-declaration
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#syntax
    text: >-
      An extension on a function or record type, `T?`, `FutureOr<T>`, a type variable, `dynamic`, `void` or `Never`
      injects nothing and cannot declare a constructor.
  - id: own-member-wins
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#invocation-of-a-static-member
    text: >-
      A static member or constructor of the declaration itself, implicit ones included, hides every injected one with
      its base name, so a getter hides a setter.
  - id: two-candidates
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#invocation-of-a-static-member
    text: >-
      It is an error to use a name that two accessible extensions inject, as statics, constructors or one of each,
      whatever their signatures and on-types; a getter and a setter have different names.
  - id: explicit-resolution
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#resolution-of-a-constructor-in-an-extension
    text: >-
      `E.m`, `E.name(…)` and `E.new(…)` choose the member or constructor of the extension `E`; the extension's type
      arguments follow the constructor's name, as in `E.name<int>(…)`, and `E<int>.name(…)` is an error.
  - id: exact-declaration
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#invocation-of-a-static-member
    text: Nothing is injected into a subtype or a supertype of the on-declaration, nor into its instances.
  - id: accessibility
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#invocation-of-a-static-member
    text: >-
      An extension injects where it is declared, or imported and not hidden, even with a prefix or a shadowed name;
      unnamed and private extensions and private members stay in their library.
  - id: lexical-lookup
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#invocation-of-a-static-member
    text: >-
      A bare name finds only lexically enclosing statics: neither injected ones in the class nor the class's in the
      extension.
  - id: factories
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#syntax
    text: >-
      An extension on `C` may declare `factory C.name` and `factory C`, with a body or redirecting; they return the
      on-type, and are invoked, torn off and redirected to like constructors of `C`.
  - id: redirecting-constructors
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#syntax
    text: >-
      An extension may declare a generative constructor only if it redirects, with `this(…)` or `this.name(…)`, to a
      generative constructor of the on-declaration.
  - id: constructor-name
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#declarations-of-constructors-in-extensions
    text: >-
      A constructor in an extension is named after the on-declaration, perhaps through an import prefix, not after the
      extension or another class. `C.new` declares the unnamed one.
  - id: constant-constructors
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#syntax
    text: A redirecting constructor in an extension may be `const` if its target is, and gives the target's canonical constants.
  - id: constructor-type-arguments
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/4213-generic-constructors/feature-specification.md#type-inference
    text: >-
      An injected constructor is generic in the extension's type parameters, whose arguments may follow its name. In
      `C<S…>.name(…)` they are inferred with `C<S…>` as the context, and must meet their bounds and make the on-type a
      subtype of it. A raw on-type is instantiated to its bounds.
  - id: constructor-inference
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/4213-generic-constructors/feature-specification.md#type-inference
    text: >-
      The extension's type arguments that `C<T…>` does not fix are inferred from the context and the arguments, as for a
      generic function that returns the on-type, and are reified.
  - id: regular-bounded-on-type
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#static-analysis
    text: >-
      An extension whose on-type is not regular-bounded can declare only generic constructors.
  - id: generic-constructors
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/4213-generic-constructors/feature-specification.md#static-analysis
    text: >-
      A constructor of a class or an extension may be written `C<S…>.name<X…>(…)`. It then has its own type parameters
      and creates a `C<S…>`, which is also the type of `this`. It is invoked and inferred like a static method with
      that return type.
  - id: generic-constructor-heads
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/4213-generic-constructors/feature-specification.md#static-analysis
    text: >-
      A generic constructor cannot use the enclosing declaration's type parameters, and must give a generic class all
      its type arguments, within their bounds.
  - id: generic-constructor-targets
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/4213-generic-constructors/feature-specification.md#static-analysis
    text: >-
      A factory may redirect to a generic constructor, but `this(…)` and `super(…)` cannot call one.
  - id: no-delegation-to-injected
    flag: static-extensions
    ours: true
    text: >-
      `this(…)` and `super(…)` find only the constructors that a class itself declares.
  - id: shorthands-find-injected
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#static-extensions
    text: >-
      A dot shorthand `.m` finds whatever `C.m` finds, injected statics and constructors included.
  - id: instance-names-apart
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#invocation-of-a-static-member
    text: >-
      An instance member of the on-declaration neither hides nor clashes with an injected static, though one extension
      still cannot declare both unless `static-instance-same-name` is on.
  - id: injection-before-erasure
    flag: static-extensions
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#syntax
    text: >-
      Injection tells an extension type from its representation type, as an on-declaration and as a type argument,
      though the values that it makes are erased.

  - id: static-extension-injects
    flag: static-extension-declarations
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification-variant1.md#syntax
    text: >-
      `static extension E<X…> on C {…}`, whose name and type parameters are optional, injects its static members and
      constructors by the rules of `static-extensions`.
  - id: plain-extension-injects-nothing
    flag: static-extension-declarations
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification-variant1.md#invocation-of-a-static-member
    text: A plain extension injects nothing and cannot declare a constructor.
  - id: no-instance-members
    flag: static-extension-declarations
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification-variant1.md#syntax
    text: An instance member in a static extension is a syntax error.
  - id: needs-on-declaration
    flag: static-extension-declarations
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification-variant1.md#static-analysis
    text: The on-type of a static extension must name a class, mixin, enum or extension type.
  - id: raw-on-type-has-no-constructors
    flag: static-extension-declarations
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification-variant1.md#static-analysis
    text: A static extension on a generic class without type arguments may declare static members but no constructor.
  - id: type-arguments-select
    flag: static-extension-declarations
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification-variant1.md#invocation-of-a-constructor-in-a-static-extension
    text: >-
      In `C<T…>.name(…)`, constructors whose on-type cannot be exactly `C<T…>` drop out before the candidates are
      counted. Where several remain for `C.name(…)`, the context type supplies the type arguments. None may follow the
      name.
  - id: hidden-name-warning
    flag: static-extension-warnings
    url: https://github.com/dart-lang/language/blob/main/working/0723-static-extensions/feature-specification.md#static-analysis
    text: >-
      An extension's static member or constructor gets a warning if the on-declaration has one with its base name.
  - id: narrower-creation-warning
    flag: static-extension-warnings
    url: https://github.com/dart-lang/language/blob/main/working/4213-generic-constructors/feature-specification.md#type-inference
    text: >-
      `C<S…>.name(…)` gets a warning if it creates a `C` whose type arguments are not mutual subtypes of the written
      ones.

  - id: on-static-injects
    flag: on-static
    text: >-
      The static members of `extension E on static C` are reached through `C` and through `E`, and not through a
      subtype. A plain extension injects nothing.
    url: https://github.com/dart-lang/language/issues/723
  - id: on-static-header
    flag: on-static
    text: >-
      `C` is the name of a declaration and no type, so it is not a typedef and has no type arguments. The body has only
      static methods, accessors and constants, and factories.
    url: https://github.com/dart-lang/language/issues/723
  - id: on-static-factories
    flag: on-static
    text: >-
      A factory is named after `E` or `C`. For a generic `C` it needs `on static C<X…>`, which declares names for the
      type arguments of the creation.
    url: https://github.com/dart-lang/language/issues/723
  - id: on-static-bounds
    flag: on-static
    ours: true
    text: >-
      `C` may also be an enum or an extension type. The names in `C<X…>` are ordinary type parameters, so they have to
      repeat the bounds of `C`.
  - id: on-static-unnamed
    flag: on-static
    ours: true
    text: >-
      `factory E(…)` is the unnamed factory in every language version. It is reached as `C(…)` or `E.new(…)`, since
      `E(…)` applies the extension.
  - id: on-static-conflicts
    flag: on-static
    text: >-
      A static member of `C` hides an injected one, and an instance member does not. It is an error to use a name that
      two extensions inject.
    url: https://github.com/dart-lang/language/issues/723

  - id: typedef-injection
    flag: typedef-statics
    text: >-
      For a typedef `F` of a function type, `F.m` means `E.m` for the one accessible extension `E` on `F` that has a
      static with that base name.
    url: https://github.com/dart-lang/language/issues/723
  - id: typedef-is-nominal
    flag: typedef-statics
    ours: true
    text: >-
      The typedef that the on-type is written as decides, and not its type. An equal typedef, an alias of `F` and a dot
      shorthand find nothing, and an extension on `F?` gives nothing.
  - id: typedef-factories
    flag: typedef-statics
    text: >-
      With `static-extensions`, such an extension may declare `factory F.name` and `factory F`, which return the
      function type. It has no other constructors.
    url: https://github.com/dart-lang/language/issues/723
not-modelled:
  - The variant draft's explicit form `E<S>.C<T>.name(…)`, which the reference answers with `unsupported`; both flags use `E.name<S>(…)`.
  - Statics that subtypes inherit from an extension on a bounded type variable.
  - One extension with several `on` sections; under `on-static` the reference answers `unsupported`.
  - A redirecting or generic factory of a typedef, and `F<T>.name(…)`; the reference answers `unsupported`.
  - >-
    The rule of `on-static` that a platform extension loses a conflict. No platform library has such an extension, so no
    program can show it.
