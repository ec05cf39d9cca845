# yaml-language-server: $schema=../../schemas/feature.schema.json
title: Dot shorthands
summary: >-
  An expression that starts with a dot, such as .north or .parse(text), names a static member or constructor of the
  type that its place expects. The request began with enum values and shipped in Dart 3.10 for every kind of static
  access. Where the thread and the accepted specification differ, the cases follow the specification.
links:
  - {title: "Allow for shorter dot syntax to access enum values", url: "https://github.com/dart-lang/language/issues/357"}
  - {title: Dot shorthands specification, url: "https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md"}
  - {title: Shorthands and inaccessible private classes, url: "https://github.com/dart-lang/language/issues/4606"}
flags:
  - id: dot-shorthands
    status: shipped
    since: "3.10"
    summary: A leading dot looks up a static member or constructor in the context type.
rules:
  - id: dot-required
    text: A name without a leading dot is looked up in the lexical scope, never in the context type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#grammar
  - id: static-access
    flag: dot-shorthands
    text: >-
      .id, .id<T>, .id(…) and .id<T>(…) mean the same with the name of the context's declaration in front, so they read,
      tear off or call its static member, with the usual checks of arguments and result.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#semantics
  - id: constructors
    flag: dot-shorthands
    text: .new and .id reach the constructors of that declaration, under the same limits as C.new and C.id.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#semantics
  - id: denoted-declaration
    flag: dot-shorthands
    text: >-
      A context type C or C<…> denotes the class, mixin, enum or extension type C, after aliases are expanded and
      whether or not its name is in scope.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: union-contexts
    flag: dot-shorthands
    text: S? and FutureOr<S> denote what S denotes, and never Null or Future.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: no-declaration
    flag: dot-shorthands
    text: >-
      A shorthand is an error with no context type, or when that type is dynamic, void, a type variable, a function type
      or a record type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: only-that-declaration
    flag: dot-shorthands
    text: >-
      Only the statics and constructors of the denoted declaration are searched, Object's for Object: not those of a
      subtype, a supertype, a type argument or an extension, no instance member, and no name in lexical scope.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: privacy
    flag: dot-shorthands
    text: A private name in a shorthand belongs to the library in which the shorthand is written.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: private-declaration
    flag: dot-shorthands
    text: >-
      A shorthand cannot look in a declaration that is private to another library, even through a public alias, as the
      language team decided after the specification was accepted.
    url: https://github.com/dart-lang/language/issues/4606
  - id: declaration-contexts
    flag: dot-shorthands
    text: >-
      The type of a variable, field, parameter with a default value, setter or assigned pattern is the context of the
      value, and a promoted variable gives its promoted type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: argument-contexts
    flag: dot-shorthands
    text: >-
      An argument, an index or the right operand of a user-defined operator has the type of the statically known
      parameter as its context.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: return-contexts
    flag: dot-shorthands
    text: A returned or yielded expression has the context that the function's declared or expected return type gives.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: collection-contexts
    flag: dot-shorthands
    text: >-
      Elements, keys, values and record fields take their context from the literal's type arguments or context, never
      from their neighbours.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: condition-contexts
    flag: dot-shorthands
    text: A condition and an operand of !, && or || have the context bool.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: passed-on-contexts
    flag: dot-shorthands
    text: >-
      Parentheses, the branches of a conditional or switch expression, ??, a null check, await and a cascade's target
      pass their context on; with none, the right operand of ?? gets the type of the left.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: selector-chain
    flag: dot-shorthands
    text: >-
      The context of a whole chain of selectors decides where its head is looked up, and only the chain's result has
      to fit that context.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: chain-ends
    flag: dot-shorthands
    text: >-
      A parenthesised receiver, the operand of a cast, the left operand of an arithmetic operator and the operand of
      unary minus have no context.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: equality
    flag: dot-shorthands
    text: >-
      A shorthand that is the whole right operand of == or != is looked up in the static type of the left operand, and
      need not have that type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#special-case-for-
  - id: equality-limits
    flag: dot-shorthands
    text: The left operand of == and a shorthand nested inside its right operand get nothing from the other side.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#special-case-for-
  - id: constant-patterns
    flag: dot-shorthands
    text: >-
      .id and const .id(…) are constant patterns, looked up in the matched value's type at any depth, and have to be
      constant.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#patterns
  - id: relational-patterns
    flag: dot-shorthands
    text: >-
      After == or != in a pattern a shorthand is looked up in the matched value's type, and after another relational
      operator in that operator's parameter type.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#patterns
  - id: exhaustiveness
    flag: dot-shorthands
    text: A shorthand pattern covers the same values as its full form.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#patterns
  - id: constants
    flag: dot-shorthands
    text: A shorthand is constant exactly when its full form is, and is then the same canonical object.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#constant-expressions
  - id: inference
    flag: dot-shorthands
    text: >-
      The context's type arguments are not copied to the declaration: those of a constructor or generic method are
      inferred as for the full form, without the context when selectors follow.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: constructor-type-arguments
    flag: dot-shorthands
    text: Type arguments after .new, or after an .id that names a constructor, are an error.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: grammar
    flag: dot-shorthands
    text: >-
      A shorthand is a dot and an identifier or new, then selectors; const needs arguments, new cannot precede it, and
      as a constant pattern it has no selectors and is not .new.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#grammar
  - id: statement-start
    flag: dot-shorthands
    text: An expression statement cannot start with a dot.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#grammar
  - id: tokens
    flag: dot-shorthands
    text: >-
      ?. and .5 stay single tokens and a dot after a complete expression stays a selector, so a ? .b : c and a?.b
      differ.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#non-ambiguity
  - id: language-version
    flag: dot-shorthands
    text: A library of a language version before 3.10 cannot contain a shorthand, but its types can be reached by one.
    url: https://github.com/dart-lang/language/blob/main/accepted/2.8/language-versioning/feature-specification.md#individual-library-language-version-override
  - id: extension-types
    flag: dot-shorthands
    text: An extension type denotes itself, and neither its representation type nor the types that it implements.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#type-inference
  - id: injected-members
    flag: dot-shorthands
    text: >-
      A shorthand finds whatever C.id finds, so it reaches the members that static extensions or enum parsing add,
      where a design adds them.
    url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#static-extensions
not-modelled:
  - Leaving out the dot, so that a bare name is looked up in the context type.
  - Other markers than the dot, such as a leading underscore, hash or colon.
  - Limiting shorthands to enum values, or to members whose type is the context type.
  - Searching the subtypes of the context type, or companion classes that it names.
  - Importing the static members of a class into the lexical scope.
