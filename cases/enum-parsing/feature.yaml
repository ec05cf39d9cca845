# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Enum parsing
summary: >-
  Turning a string into an enum value. Today that takes `values.byName`, `asNameMap` or a member written for the
  purpose. The proposal gives every enum `parse` and `tryParse`, at the price of members that the author never
  asked for and can remove by accident.
links:
  - {title: A parse member for each enum, url: "https://github.com/dart-lang/language/issues/2348"}
  - {title: Enhanced enums, url: "https://github.com/dart-lang/language/blob/main/accepted/2.17/enhanced-enums/feature-specification.md"}
flags:
  - id: enum-parse
    status: proposed
    summary: Every enum has static `parse` and `tryParse` methods.
  - id: generic-enum-parse
    status: alternative
    summary: "`Enum.parse<T>` and `Enum.tryParse<T>` work for every enum, and add nothing to it."
rules:
  - id: by-name
    text: "`values.byName` returns the value with exactly that declared name and throws `ArgumentError` for any other string."
    url: https://github.com/dart-lang/language/issues/2348
  - id: name-map
    text: "`values.asNameMap()` maps each declared name to its value, in declaration order."
    url: https://github.com/dart-lang/language/issues/2348
  - id: name-index-string
    text: >-
      A value's `index` is its position, its default `toString` is `E.one`, and `name` is an extension getter
      that gives the declared name.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.17/enhanced-enums/feature-specification.md#semantics
  - id: parse-idiom
    text: An enum may declare its own `parse`, for instance as `static final parse = values.byName`.
    url: https://github.com/dart-lang/language/issues/2348
  - id: no-parse
    text: An enum has no `parse` or `tryParse` unless it declares one.
    url: https://github.com/dart-lang/language/issues/2348
  - id: reserved-names
    text: >-
      An enum cannot declare or inherit `values` or an implementation of `index`, `hashCode` or `==`, or give a value
      the name of the enum or of an instance member.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.17/enhanced-enums/feature-specification.md#semantics
  - id: values
    text: >-
      Each value is a constant of its own inferred type, and `values` is the constant list of them all, in order and
      typed by the enum instantiated to its bounds.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.17/enhanced-enums/feature-specification.md#semantics
  - id: constructors
    text: >-
      A value is a constant call of a generative constructor, which nothing else may use and which has no super call, so
      a parsed string can only give an existing value, as from a factory.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.17/enhanced-enums/feature-specification.md#grammar
  - id: supertypes
    text: >-
      An enum takes mixins without instance variables and interfaces as a class does; nothing is its subtype, and no
      other concrete class is an `Enum`.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.17/enhanced-enums/feature-specification.md#implementing-enum-and-enum-types
  - id: grammar
    text: >-
      An enum is a top-level declaration with no modifier: a name, optional type parameters, `with` and `implements`,
      then values between commas, and members after a semicolon.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.17/enhanced-enums/feature-specification.md#grammar

  - id: implicit-methods
    flag: enum-parse
    text: >-
      Every enum `E` has `static E parse(String source)` and `static E? tryParse(String source)`, where a generic
      `E` has the element type of its `values`.
    url: https://github.com/dart-lang/language/issues/2348
  - id: accepted-strings
    flag: enum-parse
    text: Both accept exactly a value's declared name, alone or after the enum's declared name and a dot.
    url: https://github.com/dart-lang/language/issues/2348
  - id: rejected-strings
    flag: enum-parse
    ours: true
    text: For any other string `parse` throws `FormatException` and `tryParse` returns null.
  - id: suppression
    flag: enum-parse
    text: >-
      A value, a constructor, a static member or a declared or inherited instance member with the base name of one
      of the methods suppresses that method alone, which breaks its callers.
    url: https://github.com/dart-lang/language/issues/2348
  - id: overrides-ignored
    flag: enum-parse
    ours: true
    text: An enum's own `toString`, `name` or `tryParse` does not change what an implicit method accepts.
  - id: ordinary-statics
    flag: enum-parse
    text: >-
      The methods are ordinary static members: they tear off as constants, work as dot shorthands and through
      aliases and prefixes, and are not reached through a value, `Enum` or a type variable.
    url: https://github.com/dart-lang/language/issues/2348
  - id: in-body-scope
    flag: enum-parse
    ours: true
    text: Like `values`, the methods are in scope in the enum's body, where they shadow top-level names.

  - id: generic-methods
    flag: generic-enum-parse
    text: >-
      `Enum` has `static T parse<T extends Enum>(String name)` and `static T? tryParse<T extends Enum>(String name)`,
      which find a value of the run-time type argument.
    url: https://github.com/dart-lang/language/issues/2348
  - id: generic-strings
    flag: generic-enum-parse
    ours: true
    text: >-
      Only a declared name is accepted. For any other string `parse` throws `FormatException` and `tryParse` returns
      null.
  - id: generic-no-values
    flag: generic-enum-parse
    ours: true
    text: >-
      A type argument that is no enum has no values, and one that instantiates a generic enum has only the values of
      that type.
  - id: generic-adds-nothing
    flag: generic-enum-parse
    text: >-
      The enums themselves get no member, so they keep every name for their values.
    url: https://github.com/dart-lang/language/issues/2348
not-modelled:
  - Asking for the method with a bodiless `static E parse(String s);`.
  - Leaving the methods out where the enum overrides `toString`.
  - Macros and editor quick fixes that write the methods.
  - The speed and code size of the different ways to parse.
  - The spelling `Enum<E>.parse`, which would make `Enum` generic.
