# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Private named parameters
summary: >-
  A named parameter that initializes or declares a private field may have the field's name, as in {this._size}.
  Callers pass it by the name without the underscore. It shipped in Dart 3.12.
links:
  - {title: Private named parameters specification, url: "https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md"}
flags:
  - id: private-named-parameters
    status: shipped
    since: "3.12"
    summary: A named parameter for a private field is passed by the field's name without the underscore.
rules:
  - id: public-name
    flag: private-named-parameters
    text: >-
      A named initializing formal with a private name is passed by that name without its underscore, in every use of the
      constructor.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#static-semantics
  - id: private-field
    flag: private-named-parameters
    text: The field that it initializes keeps the private name.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#static-semantics
  - id: private-variable
    flag: private-named-parameters
    text: In the initializer list the parameter has the private name, and in the body that name is the field.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#static-semantics
  - id: needs-public-name
    flag: private-named-parameters
    text: What is left without the underscore has to be an identifier that is not private.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#static-semantics
  - id: no-collision
    flag: private-named-parameters
    text: No other parameter of the constructor, even a positional one, has the private or the public name.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#static-semantics
  - id: fields-only
    flag: private-named-parameters
    text: Any other named parameter still cannot have a private name.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#static-semantics
  - id: super-parameters
    flag: private-named-parameters
    text: A super parameter uses the public name.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#super-parameters
  - id: declaring-parameters
    flag: private-named-parameters
    text: A named declaring parameter of a primary constructor may be private in the same way.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#static-semantics
  - id: language-version
    flag: private-named-parameters
    text: A library of a language version before 3.12 cannot declare such a parameter, but can pass one.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.12/private-named-parameters/feature-specification.md#compatibility
  - id: other-designs
    flag: private-named-parameters
    text: The other features see only the public name.
    ours: true
not-modelled:
  - What documentation tools show, and the lint that suggests the feature.
