# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Extension types
summary: >-
  An extension type gives an existing object another static type, with its own members and constructors and no wrapper.
  These cases cover what the compiler does with one: its syntax, its members, what it may implement and where it may
  stand. What is left of it at run time is the feature "Extension type erasure", which declares the flag.
links:
  - {title: Extension types specification, url: "https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md"}
rules:
  - id: header
    flag: extension-types
    text: >-
      The header is extension type, an optional const, a name, type parameters, an optional constructor name, the
      representation in parentheses and an implements clause, in that order.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#syntax
  - id: representation-syntax
    flag: extension-types
    text: Before Dart 3.13 the parentheses hold exactly metadata, a type and a name, and the body is in braces.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#syntax
  - id: type-is-an-identifier
    flag: extension-types
    text: The word type stays an ordinary identifier, and is special only after extension.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#syntax
  - id: no-modifiers
    flag: extension-types
    text: An extension type takes no class modifier.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#extension-type-constructors-and-their-static-analysis
  - id: language-version
    flag: extension-types
    text: A library of a language version before 3.3 cannot declare an extension type, but can use one.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.8/language-versioning/feature-specification.md
  - id: no-instance-fields
    flag: extension-types
    text: An extension type declares no instance variable unless it is external.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#syntax
  - id: no-abstract-members
    flag: extension-types
    text: Every member has a body or is external, and no parameter is covariant.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: static-members
    flag: extension-types
    text: Static members are declared and used as in a class, and are not inherited.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#syntax
  - id: representation
    flag: extension-types
    text: The representation is a final instance variable, with a getter and no setter.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: representation-promotion
    flag: extension-types
    text: >-
      A private representation variable is promoted whatever else has its name, and stops the promotion of no class's
      field.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: member-conflicts
    flag: extension-types
    text: Names conflict as in a class, the representation's name included.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: object-members
    flag: extension-types
    text: >-
      No member, and no representation, has the base name of an instance member of Object, whose members reach the
      representation object.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: accessor-pairs
    flag: extension-types
    text: Before Dart 3.9 a getter's type is a subtype of the parameter type of its setter.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: constructors
    flag: extension-types
    text: >-
      The header declares a constructor, and the body may declare any other kind; each generative one that does not
      redirect initializes the representation once.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#extension-type-constructors-and-their-static-analysis
  - id: constant-constructors
    flag: extension-types
    text: The header's constructor is constant only with const, and the others follow the rules of a class.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#extension-type-constructors-and-their-static-analysis
  - id: no-super
    flag: extension-types
    text: An extension type has no super initializer, no super parameter and no super expression.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#extension-type-constructors-and-their-static-analysis
  - id: invocation
    flag: extension-types
    text: >-
      Every form of member access on an extension type uses the declaration that the static type has, and is an error if
      it has none.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-an-extension-type-member-invocation
  - id: static-type-arguments
    flag: extension-types
    text: A member runs with the type arguments of the receiver's static type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#dynamic-semantics-of-an-extension-type-member-invocation
  - id: tear-offs
    flag: extension-types
    text: A method tears off as a closure over the receiver and its static type arguments.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#dynamic-semantics-of-an-extension-type-member-invocation
  - id: scopes
    flag: extension-types
    text: In the body, this has the extension type, and a bare name is looked up lexically before it means a member of this.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: extensions
    flag: extension-types
    text: An extension applies to an extension type only if that has no member of the base name.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: call
    flag: extension-types
    text: A method named call, and no getter, makes a value callable and is torn off where a function is expected.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: inherited-members
    flag: extension-types
    text: >-
      An extension type has the instance members of the extension types that it implements, with their type arguments
      substituted.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-an-extension-type-member-invocation
  - id: unveiled-members
    flag: extension-types
    text: >-
      The members of an implemented class type have their combined signature and are invoked on the representation
      object.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-an-extension-type-member-invocation
  - id: preclusion
    flag: extension-types
    text: >-
      An instance member hides any inherited one of its name, with no override check; a method also hides a setter, and
      a setter a method.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-an-extension-type-member-invocation
  - id: inherited-conflicts
    flag: extension-types
    text: >-
      Inherited members of one name are an error unless they are one declaration, are class members with a combined
      signature, or are hidden.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: implements-class
    flag: extension-types
    text: An implemented class type is a supertype of the representation type; its class modifiers do not matter.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#declaring-superinterfaces-of-an-extension-type
  - id: implements-extension-type
    flag: extension-types
    text: >-
      To implement an extension type, the representation type is a subtype of it or of its representation type, without
      erasure.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#declaring-superinterfaces-of-an-extension-type
  - id: forbidden-superinterfaces
    flag: extension-types
    text: >-
      No type variable, deferred, top, nullable, function or record type, nor Null, Function, Record or FutureOr, is
      implemented.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: consistent-superinterfaces
    flag: extension-types
    text: No type is listed twice, and no generic type is implemented with two lists of type arguments.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#declaring-superinterfaces-of-an-extension-type
  - id: not-a-superinterface
    flag: extension-types
    text: No class, mixin or enum extends, implements, mixes in or is on an extension type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: subtyping
    flag: extension-types
    text: An extension type is covariant in its type arguments and a subtype of what it implements.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#changes-to-other-types-and-subtyping
  - id: nullability
    flag: extension-types
    text: An extension type is neither nullable nor, unless it implements a subtype of Object, non-nullable.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: upper-bound
    flag: extension-types
    text: Upper bounds follow the implements clauses, in a graph whose root is Object?.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#changes-to-other-types-and-subtyping
  - id: regular-bounded
    flag: extension-types
    text: An extension type's arguments satisfy their bounds, so it is never super-bounded, raw or not.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: cycles
    flag: extension-types
    text: >-
      No extension type depends on itself through representation types or superinterfaces, and no bound does after
      erasure.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: bottom-representation
    flag: extension-types
    text: The declared representation type is not a bottom type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: variance
    flag: extension-types
    text: A type parameter occurs only covariantly in the representation type and in superinterfaces.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: await
    flag: extension-types
    text: >-
      An extension type that does not implement Future cannot be awaited, nor can its nullable form or a type variable
      that it bounds.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: patterns
    flag: extension-types
    text: >-
      An object pattern and a relational pattern use the extension type's members, and list and map patterns those of
      List and Map.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: exhaustiveness
    flag: extension-types
    text: >-
      Exhaustiveness is that of the erased types, and an extension type is always exhaustive if its representation type
      is.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.3/extension-types/feature-specification.md#static-analysis-of-extension-types
  - id: other-designs
    flag: extension-types
    text: An extension type takes part in the other features as a class does.
    ours: true
not-modelled:
  - Calling an external member, which each tool binds in its own way.
  - The annotation @redeclare of package:meta, and other lints.
