# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Extension type erasure
summary: >-
  Extension types are distinct to the type checker, but at run time and in constants each is replaced by its
  representation type. Two injection tokens that cannot be assigned to each other can therefore be one object,
  and a table keyed by types silently merges their entries.
links:
  - {title: Extension types, url: "https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md"}
  - {title: Erasure of extension types in constant values, url: "https://github.com/dart-lang/sdk/issues/56118"}
flags:
  - id: extension-types
    status: shipped
    since: "3.3"
    available: true
    summary: An `extension type` declares a static view of a representation type.
rules:
  - id: statically-distinct
    flag: extension-types
    text: >-
      An extension type is a subtype only of top types and of what it implements, and no other extension type
      or representation type is assignable to it by sharing its representation, at any depth of type arguments.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#summary-of-typing-relationships
  - id: static-members
    flag: extension-types
    text: Members and extensions are chosen by the static extension type, and a dynamic call sees only the representation object.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-an-extension-type-member-invocation
  - id: run-time-erasure
    flag: extension-types
    text: At run time a value is its representation object, and type literals, type arguments and `runtimeType` show the representation type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#dynamic-semantics-of-extension-types
  - id: deep-erasure
    flag: extension-types
    text: Erasure is recursive, through type arguments, function and record types and representations that are extension types.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#dynamic-semantics-of-extension-types
  - id: type-tests
    flag: extension-types
    text: "`is`, `as`, `on` and covariance checks test the erased type and run no constructor."
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#dynamic-semantics-of-extension-types
  - id: patterns
    flag: extension-types
    text: Patterns match, and exhaustiveness is computed, on erased types.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: constant-erasure
    flag: extension-types
    text: Constants are evaluated and canonicalised after erasure, in annotations too.
    url: https://github.com/dart-lang/sdk/issues/56118
  - id: colliding-keys
    flag: extension-types
    text: Keys and elements that are equal after erasure merge in a map or set, and are an error in a constant one.
    url: https://github.com/dart-lang/sdk/issues/56118
  - id: private-representation
    flag: extension-types
    text: Erasure exposes a representation type that another library cannot name.
    url: https://github.com/dart-lang/sdk/issues/56118
  - id: distinguishing-field
    flag: extension-types
    text: Tokens stay apart if a field, a token class or the representation type differs.
    url: https://github.com/dart-lang/sdk/issues/56118
  - id: aliases-collapse
    text: A type alias is the type that it names, statically as well as at run time and in constants.
    url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex#:~:text=%5Csubsection%7BType%20Aliases%7D
not-modelled:
  - The analyzer's `DartObject` API, and a way for code generators to see a constant's type before erasure.
  - The types of dart:js_interop, which ordinary private classes stand in for.
