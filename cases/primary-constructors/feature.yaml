# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Primary constructors
summary: >-
  A parameter list in the header of a class, enum or extension type declares a constructor, and each parameter marked
  var or final declares a field too. Dart 3.13 shipped this together with shorter heads for other constructors and a
  semicolon for an empty body, and took var and final away from every other parameter.
links:
  - {title: Primary constructors specification, url: "https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md"}
flags:
  - id: primary-constructors
    status: shipped
    since: "3.13"
    summary: A declaration's header can declare a constructor and fields.
rules:
  - id: header
    flag: primary-constructors
    text: >-
      A class or enum may have an optional const, a constructor name and a parameter list around its name and type
      parameters; a mixin, an extension and a mixin application may not.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#syntax
  - id: parameter-syntax
    flag: primary-constructors
    text: >-
      A parameter of a primary constructor may have var or final after required and covariant and before its type,
      unless it is an initializing formal or a super parameter.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#syntax
  - id: empty-body
    flag: primary-constructors
    text: A semicolon may stand for the empty body of a class, mixin, enum, extension or extension type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#syntax
  - id: constructor-heads
    flag: primary-constructors
    text: In a body, new or factory with an optional name, and no dot, declares the constructor of that name.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#abbreviations-of-in-body-constructor-declarations
  - id: factory-ambiguity
    flag: primary-constructors
    text: >-
      A member that starts with factory, after any const or external, is a constructor, and factory C in C is the
      unnamed one.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#syntax
  - id: body-part
    flag: primary-constructors
    text: >-
      One member that starts with this gives a primary constructor its initializer list and block body, and there is
      none without a primary constructor.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#syntax
  - id: no-other-declaring-parameters
    flag: primary-constructors
    text: No other parameter can be var or final.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#language-versioning
  - id: language-version
    flag: primary-constructors
    text: >-
      A library of a language version before 3.13 has none of the new syntax and none of the new limits, and can use the
      declarations of a later one.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#language-versioning
  - id: declaring-parameters
    flag: primary-constructors
    text: A parameter with var or final declares a field of that name, mutable or final, and initializes it.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: plain-parameters
    flag: primary-constructors
    text: >-
      Other parameters, initializing formals and super parameters declare no field and mean what they do in any
      constructor.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: covariant
    flag: primary-constructors
    text: covariant is allowed only with var, and makes the field's setter covariant.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: inferred-types
    flag: primary-constructors
    text: >-
      A declaring parameter with no type has that of the getter, or else the setter, that it overrides, or else of its
      default value, or else Object?, as it does for a default of null.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: constructor-name
    flag: primary-constructors
    text: >-
      A primary constructor is a generative constructor of its name, and clashes with another constructor or a static
      member of that name.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: only-generative-constructor
    flag: primary-constructors
    text: Every other generative constructor of a class or enum with a primary constructor redirects.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: parameter-list-scope
    flag: primary-constructors
    text: Types and default values in the parameter list are resolved in the scope of the body.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: initializer-scope
    flag: primary-constructors
    text: >-
      Every parameter is in scope in the initializer list and in the initializers of non-late instance fields, and
      nowhere else but the body part.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: body-scope
    flag: primary-constructors
    text: In the block of the body part only the plain parameters are in scope.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: no-assignment
    flag: primary-constructors
    text: A parameter cannot be assigned in a field initializer or the initializer list.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: initialization
    flag: primary-constructors
    text: >-
      Field initializers run in order before the initializer list, and each field is initialized once, even a mutable
      one.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: constants
    flag: primary-constructors
    text: >-
      With const, the constructor is constant and has no block; its parameters are potentially constant, as every field
      initializer and list element has to be.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: enums
    flag: primary-constructors
    text: The primary constructor of an enum is constant with or without const.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: mixin-classes
    flag: primary-constructors
    text: The primary constructor of a mixin class has no parameter, initializer list or block.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: extension-types
    flag: primary-constructors
    text: >-
      The primary constructor of an extension type has one parameter, of any kind, which declares the representation and
      may be final but not var; other generative constructors need not redirect.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.13/primary-constructors/feature-specification.md#static-processing
  - id: other-designs
    flag: primary-constructors
    text: The fields and the constructor that a header declares take part in the other features as written ones do.
    ours: true
not-modelled:
  - Assertions at run time, which are off in a plain run.
  - The modifier augment, and the in-body declaring constructors of earlier drafts.
