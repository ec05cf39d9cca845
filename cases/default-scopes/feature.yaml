# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Default scopes
summary: >-
  A dot shorthand searches the context type, which is of no help when the useful values live elsewhere, as colours do
  in a palette class, or when the type is as common as int. This proposal lets a parameter or a switch name the
  declaration to search, with a clause "in S". It predates the dot shorthands that shipped, and is modelled here on
  top of them. A rival idea forwards the palette's statics to the type, for all its uses; forwarding-compared.yaml
  shows both beside static extensions.
links:
  - {title: Parameter default scopes, url: "https://github.com/dart-lang/language/issues/3834"}
  - {title: Forwarding a namespace, url: "https://github.com/dart-lang/language/issues/357"}
  - {title: Dot shorthands specification, url: "https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md"}
flags:
  - id: default-scopes
    status: proposed
    summary: A clause "in S" on a parameter or a switch makes a leading .id mean S.id.
  - id: static-exports
    status: proposed
    summary: A declaration forwards the statics of another with "static export S;", so that shorthands find them.
rules:
  - id: clause-required
    text: Today a parameter cannot name a scope, so named values need their full name or a type of their own.
    url: https://github.com/dart-lang/language/issues/3834
  - id: parameter-clause
    flag: default-scopes
    text: >-
      An argument .id, .id(…), .id<T>(…) or .new(…) for a parameter declared "T p in S" means the same with S in front,
      and is then checked as usual with T as its context.
    url: https://github.com/dart-lang/language/issues/3834
  - id: constant-shorthand
    flag: default-scopes
    ours: true
    text: >-
      A clause reaches const .id(…) too, as an argument or a case. The proposal lacks that form, which came with the
      shipped shorthands.
  - id: any-parameter
    flag: default-scopes
    text: >-
      Positional, optional, named, function-typed, this. and super. parameters take a clause, in functions, local
      functions, methods and constructors, however these are invoked.
    url: https://github.com/dart-lang/language/issues/3834
  - id: operators-and-setters
    flag: default-scopes
    ours: true
    text: >-
      An index, the right operand of an operator (of == and of a compound assignment too) and the value assigned to a
      setter are arguments, so the clause of their parameter applies.
  - id: clause-syntax
    flag: default-scopes
    ours: true
    text: >-
      The clause is "in" and one name, which may have an import prefix but no type arguments; it follows the
      parameter's name (or own parameter list), precedes a default value, and cannot stand in a Function type.
  - id: default-value
    flag: default-scopes
    ours: true
    text: A parameter's default value is treated like an argument for that parameter.
  - id: only-the-scope
    flag: default-scopes
    text: >-
      Only the statics and constructors of S are searched: not the context type, a supertype of S or the lexical scope.
    url: https://github.com/dart-lang/language/issues/3834
  - id: scope-kinds
    flag: default-scopes
    text: >-
      S has to be a class, mixin, enum, extension type or extension, or the clause is an error whether or not anything
      uses it.
    url: https://github.com/dart-lang/language/issues/3834
  - id: scope-alias
    flag: default-scopes
    ours: true
    text: A type alias of a class, mixin, enum or extension type stands for that declaration in a clause.
  - id: scope-resolution
    flag: default-scopes
    ours: true
    text: >-
      S is resolved where the clause is written, so a caller need not be able to name it; a private .id belongs to the
      caller's library.
  - id: static-declaration
    flag: default-scopes
    text: >-
      The statically known declaration of the parameter decides, so an override may have another clause, and a call of
      a function-typed or dynamic value has none.
    url: https://github.com/dart-lang/language/issues/3834
  - id: not-inherited
    flag: default-scopes
    ours: true
    text: An override, a super parameter or a redirecting factory that writes no clause has none.
  - id: chains
    flag: default-scopes
    text: The clause reaches the head of an argument that goes on with selectors, a cascade (.. or ?..) or both.
    url: https://github.com/dart-lang/language/issues/3834
  - id: whole-argument
    flag: default-scopes
    text: >-
      The clause reaches no other shorthand, so one inside parentheses, a conditional, a literal or a nested call goes
      by its own parameter or context type.
    url: https://github.com/dart-lang/language/issues/3834
  - id: constructor-type-arguments
    flag: default-scopes
    text: Type arguments on a constructor of S are an error, and those of a generic S are inferred.
    url: https://github.com/dart-lang/language/issues/3834
  - id: no-constraint
    flag: default-scopes
    text: A clause changes neither the values that a parameter accepts nor the type of its function.
    url: https://github.com/dart-lang/language/issues/3834
  - id: switch-clause
    flag: default-scopes
    text: In a switch statement or expression written "switch (e) in S {…}", a case .id means S.id.
    url: https://github.com/dart-lang/language/issues/3834
  - id: switch-reach
    flag: default-scopes
    ours: true
    text: >-
      A switch's clause reaches the constant patterns and whole relational operands that test the scrutinee itself,
      through ||, &&, parentheses, ?, ! and as; it does not reach the parts of a list, map, record or object pattern,
      the scrutinee, a guard or a body.
  - id: static-extensions
    flag: default-scopes
    text: With static extensions, S also offers the members that extensions accessible to the caller add to it.
    url: https://github.com/dart-lang/language/issues/3834
  - id: context-fallback
    flag: default-scopes
    text: A shorthand that no clause reaches is an ordinary dot shorthand.
    url: https://github.com/dart-lang/language/issues/3834
  - id: promotion-warning
    flag: default-scopes
    ours: true
    text: >-
      A shorthand that is the whole value assigned with = to a promoted variable gets a warning, unless the declared
      type denotes the same declaration; the proposal recommends a warning for promotion without saying where.
  - id: inference-warning
    flag: default-scopes
    ours: true
    text: >-
      A shorthand that is a whole argument gets a warning if its parameter has no clause and is declared as X or X?, for
      a type parameter X that this call infers; no other shorthand gets one for inference.

  - id: exported-members
    flag: static-exports
    text: >-
      With "static export S;" in the body of C, C.m and a shorthand .m that looks in C mean the accessible static member
      S.m.
    url: https://github.com/dart-lang/language/issues/357
  - id: export-combinators
    flag: static-exports
    text: >-
      "show" and "hide" after S choose the names, as on a library's export.
    url: https://github.com/dart-lang/language/issues/357
  - id: constructors-not-exported
    flag: static-exports
    text: >-
      An export forwards no constructor, since .new() would then create an object of another class.
    url: https://github.com/dart-lang/language/issues/357
  - id: export-in-extension
    flag: static-exports
    text: >-
      An extension may export too. The members reach its on-declaration only under a design that injects its statics.
    url: https://github.com/dart-lang/language/issues/357
  - id: export-target
    flag: static-exports
    ours: true
    text: >-
      S names a class, mixin, enum, extension type or extension, or an alias of one, without type arguments or a
      deferred prefix. It is resolved where the export is written.
  - id: export-precedence
    flag: static-exports
    ours: true
    text: >-
      A static member or constructor of C hides the exported members with its base name, and these hide injected ones. A
      default scope clause decides before any of them.
  - id: export-clash
    flag: static-exports
    ours: true
    text: >-
      It is an error if two exports of C forward different members under one name that C does not hide.
  - id: exports-transitive
    flag: static-exports
    ours: true
    text: >-
      S passes on what it exports, and cycles are allowed.
  - id: export-not-in-scope
    flag: static-exports
    ours: true
    text: >-
      An exported member is not declared by C, so it is not in the scope of its body, is not inherited, and implements
      no abstract static.
not-modelled:
  - The spelling "T p default in S".
  - Bare identifiers that are looked up in the default scope, which an early version allowed.
  - Several scopes for one parameter.
  - >-
    The clauses that the proposal induces for enum parameters, enum switches and an enum's ==, since shipped dot
    shorthands give the same results.
  - Annotations that pick or hide the members that a shorthand or an editor offers.
  - Forwarding that serves shorthands alone, renaming in an export, and "class C default S".
