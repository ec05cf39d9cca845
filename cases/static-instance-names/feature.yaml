# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Static and instance members of one name
summary: >-
  Dart forbids a static member that shares its name with an instance member, although `C.x` and `o.x` can never be
  confused, and an extension gets round the ban. The proposal allows the pair and makes only the bare name an error.
links:
  - {title: Static and instance members with the same name, url: "https://github.com/dart-lang/language/issues/1711"}
flags:
  - id: static-instance-same-name
    status: proposed
    summary: A static member and an instance member may share a name.
rules:
  - id: declared-clash
    text: A declaration cannot have a static member and an instance member with one base name.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csubsection%7BClass%20Member%20Conflicts%7D
  - id: inherited-clash
    text: A static member cannot have the base name of an instance member that comes from any supertype.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csubsection%7BClass%20Member%20Conflicts%7D
  - id: constructor-clash
    text: A static member cannot have the name of a constructor, though an instance member can.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csubsection%7BClass%20Member%20Conflicts%7D
  - id: other-clashes
    text: >-
      Two constructors cannot share a name, nor a member and a type parameter, nor an instance method and an instance
      getter or setter, whether declared or inherited.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csubsection%7BClass%20Member%20Conflicts%7D
  - id: extension-workaround
    text: An extension's instance member may have the name of a static member of its on-type.
    url: https://github.com/dart-lang/language/issues/1711
  - id: statics-not-inherited
    text: Static members are not inherited, so a subtype may reuse the name for a member of either sort.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csubsection%7BStatic%20Methods%7D
  - id: separate-access
    text: A static member is not reached through an instance, nor an instance member through the type's name.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csubsection%7BStatic%20Methods%7D
  - id: grammar
    text: >-
      `static` stands once, on a member that is no constructor or operator, after `external` and before any other
      modifier, and never with `covariant`.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csection%7BClasses%7D

  - id: both-allowed
    flag: static-instance-same-name
    text: A class may have a static member beside a declared or inherited instance member with the same base name.
    url: https://github.com/dart-lang/language/issues/1711
  - id: every-declaration
    flag: static-instance-same-name
    ours: true
    text: >-
      So may a mixin, an extension, an extension type and an enum, whose values count as static members, but
      `values` in an enum and the members of `Object` in an extension stay reserved.
  - id: qualified-access
    flag: static-instance-same-name
    text: >-
      `C.x` and the shorthand `.x` mean the static member, while `o.x`, `this.x`, `super.x`, an object pattern and
      a constructor's field initializers mean the instance member.
    url: https://github.com/dart-lang/language/issues/1711
  - id: bare-name-ambiguous
    flag: static-instance-same-name
    text: >-
      A bare name whose lexical lookup reaches a body that declares both is an `ambiguous-name` error, in static
      and instance code alike and even if one is a getter and the other a setter.
    url: https://github.com/dart-lang/language/issues/1711
  - id: bare-name-lexical
    flag: static-instance-same-name
    text: >-
      Elsewhere a bare name is looked up as today: a local wins, a declared static member wins over an inherited
      instance member, and a subclass that declares neither gets the instance member.
    url: https://github.com/dart-lang/language/issues/1711
  - id: other-clashes-stay
    flag: static-instance-same-name
    text: Every other clash stays, such as that of a static member with a constructor or with another static member.
    url: https://github.com/dart-lang/language/issues/1711
not-modelled:
  - Letting a bare name mean the static member in static code, or always prefer one of the two.
  - Separate lexical scopes for static and instance members.
