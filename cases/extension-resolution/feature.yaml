# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Extension resolution
summary: >-
  What `e.m` means when the receiver's type, one extension or several extensions offer `m`. Dart lets the
  instance member win and picks among extensions by on-type alone, so a library that adds a member silently
  rebinds its users' calls. Five other designs were argued for and not adopted; each is a flag here.
links:
  - {title: Static extension methods, url: "https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md"}
  - {title: Precedence of extension and instance members, url: "https://github.com/dart-lang/language/issues/556"}
  - {title: Extensions on sealed classes, url: "https://github.com/dart-lang/sdk/issues/38107"}
  - {title: Choosing an extension by its signature, url: "https://github.com/dart-lang/language/issues/3666"}
flags:
  - id: extension-wins
    status: alternative
    conflicts: [extension-clash-error, extension-overrides]
    summary: The most specific applicable extension beats the instance member.
  - id: extension-clash-error
    status: alternative
    conflicts: [extension-wins, extension-overrides]
    summary: Declaring a member that the on-type has is an error, and so is a call that both could serve.
  - id: extension-opt-in
    status: alternative
    summary: An imported extension applies implicitly only if the import says `use A, B` or `use *`.
  - id: sealed-blocks-extensions
    status: alternative
    summary: An implicit extension call on another library's sealed or final class is an error.
  - id: extension-overloading
    status: alternative
    summary: The arguments, and then the return type, choose among equally specific extensions.
  - id: extension-overrides
    status: alternative
    conflicts: [extension-wins, extension-clash-error]
    summary: An extension member that is marked `override` beats the instance member.
rules:
  - id: instance-wins
    text: A member of the receiver's static type, declared or inherited, wins over every extension, whatever its signature.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#applicability
  - id: base-name
    text: Members compete by base name, so a setter blocks a getter and `[]` blocks `[]=`, and both halves come from one place.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#applicability
  - id: static-type
    text: The receiver's static type, after promotion, decides which members and extensions are seen, and gives the extension's type arguments.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#applicability
  - id: dynamic-receiver
    text: A receiver of type `dynamic` never reaches an extension.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#applicability
  - id: void-and-never
    text: A receiver of type `void` has no members and one of type `Never` has all, so neither takes an extension implicitly.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#applicability
  - id: super-access
    text: "`super.m` means a member that the superclass implements, or in a mixin one of its on-types, and never an extension's."
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#implicit-extension-member-invocation
  - id: rebinding
    text: Adding an instance member rebinds existing implicit calls without a diagnostic.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#breaking-changes-for-extension-methods
  - id: explicit-application
    text: "`E(x).m` means the instance member `m` of `E` and nothing else, needs `x` to fit the on-type, and `E(x)` has no value of its own."
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#explicit-extension-member-invocation
  - id: applicability
    text: An extension applies only if the receiver fits its on-type with type arguments that satisfy their bounds.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#applicability
  - id: specificity
    text: The extension whose instantiated on-type is a subtype of all the others wins, and a tie goes to the narrower on-type instantiated to its bounds.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#specificity
  - id: platform-loses
    text: An extension from a platform library loses to any other applicable one.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#specificity
  - id: ambiguity
    text: A use of a member that several applicable extensions declare is an error when none is more specific than all the rest.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#specificity
  - id: signatures-ignored
    text: Parameters and return types play no part in choosing an extension, so variants need two names or a helper object.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#implicit-extension-member-invocation
  - id: closed-receivers
    text: Sealed and final classes, `int` and `String` take extensions like any other type.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#sealed-classes
  - id: object-members
    text: An extension cannot declare a member, static or not, with the base name of a member of `Object`.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#syntax
  - id: accessibility
    text: An extension applies if the library declares it or imports it, with or without a prefix, unless it is private or `show` or `hide` removes it.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#accessibility
  - id: deferred-imports
    text: A deferred import has to hide every extension of its library.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#accessibility
  - id: extension-names
    text: An extension's name, if it has one, clashes with its library's other top-level names and with its own type parameters.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#syntax
  - id: lexical-first
    text: A bare name is looked up lexically, and means `this.name` only if no enclosing scope declares it.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#semantics-of-extension-members
  - id: nullable-receivers
    text: A nullable receiver has only the members of `Object` and takes only extensions whose on-type admits null, unless `?.` guards the access.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#applicability
  - id: all-forms
    text: Operators, `call`, tear-offs, assignments, cascades and object patterns resolve as a method call does, and only a method named `call` makes a value callable.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#implicit-extension-member-invocation
  - id: declarations
    text: >-
      An extension declares methods, accessors, operators and static members under the rules of a class, but no instance
      variable, no member without a body and no `covariant` parameter.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#syntax
  - id: grammar
    text: >-
      An extension is a top-level declaration: `extension`, an optional name that is no built-in identifier, optional
      type parameters, `on`, one type and a body. Its uses add nothing to the grammar of expressions.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#syntax

  - id: extension-first
    flag: extension-wins
    text: >-
      In every form of access, the accessible extensions that fit the receiver and declare the base name, platform
      ones too, are tried first, and the static type's member is used only if there is none.
    url: https://github.com/dart-lang/language/issues/556
  - id: extension-first-ambiguity
    flag: extension-wins
    ours: true
    text: If no such extension is the most specific, the access is an `ambiguous-extension` error even where an instance member exists.
  - id: extension-first-base-name
    flag: extension-wins
    ours: true
    text: The winning extension takes the whole base name, so using a getter or setter that it lacks is an `undefined-member` error.
  - id: extension-first-limits
    flag: extension-wins
    text: Dynamic calls, and calls made in libraries that cannot access the extension, the platform's among them, still reach the instance member.
    url: https://github.com/dart-lang/language/issues/556
  - id: extension-first-bare-names
    flag: extension-wins
    ours: true
    text: >-
      `super.m` and a bare `m` that the enclosing class itself declares still mean the instance member, while
      `this.m` and a bare inherited `m` try extensions first.

  - id: clash-at-declaration
    flag: extension-clash-error
    text: >-
      An extension's instance member is an `extension-clash` error, at its name, if the on-type (for a type
      variable, its bound) declares or inherits an instance member with that base name.
    url: https://github.com/dart-lang/language/issues/556
  - id: clash-at-use
    flag: extension-clash-error
    text: >-
      An implicit access of any form is an `extension-clash` error if the receiver's static type has the base name
      and so has an accessible extension that fits the receiver, be it a platform one or one already in error.
    url: https://github.com/dart-lang/language/issues/556
  - id: clash-limits
    flag: extension-clash-error
    ours: true
    text: >-
      Static members, nullable and `dynamic` on-types and receivers, explicit applications, `super.m` and bare
      names that the enclosing declaration itself declares never clash.

  - id: use-required
    flag: extension-opt-in
    text: >-
      An imported extension takes part in implicit resolution only if some import that provides it, directly or
      through exports, names it in a `use` clause or says `use *`.
    url: https://github.com/dart-lang/language/issues/556
  - id: use-syntax
    flag: extension-opt-in
    ours: true
    text: >-
      `use *` or `use A, B` stands among an import's `show` and `hide` clauses in any order, after any prefix;
      an export cannot have it, and `use` stays an ordinary identifier.
  - id: use-names
    flag: extension-opt-in
    ours: true
    text: >-
      `use` neither adds nor hides names, it sees only what `show` and `hide` leave, and naming anything but an
      extension that the import provides is an `undefined-name` error.
  - id: use-not-needed
    flag: extension-opt-in
    text: A library's own extensions, explicit applications and an extension's static members need no `use`.
    url: https://github.com/dart-lang/language/issues/556
  - id: use-not-needed-for-platform
    flag: extension-opt-in
    ours: true
    text: Platform extensions need no `use`.

  - id: closed-class-blocks
    flag: sealed-blocks-extensions
    ours: true
    text: >-
      An implicit access of any form that resolves to an extension, wherever that is declared, is an
      `extension-blocked` error if the receiver's static type is a `sealed` or `final` class from a non-platform
      library other than the one that holds the access.
  - id: closed-class-through-type
    flag: sealed-blocks-extensions
    ours: true
    text: The block looks through `?`, aliases and a type variable's bound, but not at subtypes or supertypes of the static type.
  - id: closed-class-limits
    flag: sealed-blocks-extensions
    text: Explicit applications, the class's own library, platform classes, enums and `base` or `interface` classes are not blocked.
    url: https://github.com/dart-lang/sdk/issues/38107

  - id: overload-by-arguments
    flag: extension-overloading
    text: >-
      Where a method call, a binary or index operator or an implicit `call` is ambiguous, the candidates are the
      applicable extensions that no other is more specific than, and those that cannot accept the arguments drop out.
    url: https://github.com/dart-lang/language/issues/3666
  - id: overload-acceptance
    flag: extension-overloading
    ours: true
    text: >-
      A candidate accepts the arguments if the invocation on it alone would have no error: type arguments, count,
      names and types fit, with each argument inferred against that candidate's parameter.
  - id: overload-by-return-type
    flag: extension-overloading
    ours: true
    text: >-
      Of several that remain, one whose instantiated return type is a proper subtype of all the others wins, and
      the context type plays no part.
  - id: overload-stays-ambiguous
    flag: extension-overloading
    text: >-
      The access is still an `ambiguous-extension` error if no candidate or no single best one remains, if a
      candidate's member is a getter, or if it is a tear-off, a read or an assignment to the member.
    url: https://github.com/dart-lang/language/issues/3666
  - id: overload-limits
    flag: extension-overloading
    text: >-
      An instance member or a more specific extension still wins even if it cannot accept the arguments, and one
      extension still cannot declare a name twice.
    url: https://github.com/dart-lang/language/issues/3666

  - id: override-member-wins
    flag: extension-overrides
    text: >-
      An applicable extension member that is marked `override` is chosen before the members of the receiver's type with
      its base name, if there are any. Other extension members lose as they do today.
    url: https://github.com/dart-lang/language/issues/556
  - id: override-modifier
    flag: extension-overrides
    ours: true
    text: >-
      `override` precedes an instance method, accessor or operator of an extension, and nothing else. It lifts no other
      rule on the declaration.
  - id: override-is-static
    flag: extension-overrides
    ours: true
    text: >-
      The choice is static, so the member need not match the instance member's signature, and is not seen through a
      supertype, `dynamic`, `super` or a bare name that the class declares, or where its extension is not accessible.
  - id: override-specificity
    flag: extension-overrides
    ours: true
    text: >-
      Among several marked members the most specific wins, or the access is ambiguous; unmarked ones take no part.
  - id: override-combines
    flag: extension-overrides
    text: >-
      A marked member applies to a class that `sealed-blocks-extensions` closes to other extension members.
    url: https://github.com/dart-lang/language/issues/556
not-modelled:
  - Call-site syntax that selects the instance member, such as `f.Future::then`.
  - A `use` that is scoped to a block or names single members, and a `using` directive.
  - Extensions that apply by default because they share a library with their on-type.
  - Extensions declared inside a class or a function.
  - Tools that report calls which were rebound between two versions of a program.
  - The `@sealed` annotation of package:meta, which the class modifiers stand in for.
  - Overloading within one declaration, and parameters that are optional exactly when they are nullable.
