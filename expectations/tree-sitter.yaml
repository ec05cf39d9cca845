format: 1
unsupported-flags:
  - assertions
  - covariance-check-message
  - default-scopes
  - dot-shorthands
  - enum-parse
  - extension-clash-error
  - extension-opt-in
  - extension-overloading
  - extension-overrides
  - extension-wins
  - generic-enum-parse
  - inherited-statics
  - metaobjects
  - on-static
  - primary-constructors
  - private-named-parameters
  - sealed-blocks-extensions
  - static-exports
  - static-extension-declarations
  - static-extension-warnings
  - static-extensions
  - static-instance-same-name
  - typedef-statics
  - unsafe-variance-warning
  - variance
  - virtual-statics
known:
  - id: dot-shorthands/conditional-against-null-aware#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar cannot parse a local variable named `set` after a generic type.
  - id:
      - dot-shorthands/guards-and-assertions-expect-bool#twin
      - dot-shorthands/pattern-after-promotion#twin
      - extension-type-erasure/exhaustive-over-record-representation
      - enum-parsing/record-of-values-is-a-record
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar demands at least one field in an object pattern.
  - id: enum-parsing/abstract-field-in-mixin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no abstract fields. https://github.com/UserNobody14/tree-sitter-dart/pull/97
  - id:
      - enum-parsing/built-in-word-as-enum-name
      - enum-parsing/enum-is-a-reserved-word
      - enum-parsing/reserved-word-as-value
      - extension-resolution/built-in-word-as-extension-name
      - extension-resolution/built-in-word-as-type-parameter
      - extension-resolution/built-in-word-in-on-type
      - extension-resolution/reserved-word-as-extension-name
      - static-instance-names/static-member-named-new
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar takes a reserved or built-in word for an identifier wherever the keyword cannot stand.
  - id: enum-parsing/older-library-has-plain-enums
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar knows no language versions.
  - id: enum-parsing/value-type-arguments-are-not-empty
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar allows an empty type argument list.
  - id: extension-resolution/built-in-words-as-member-names
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no method named `operator`.
  - id:
      - extension-resolution/covariant-parameter
      - static-instance-names/static-parameter-is-not-covariant
      - variance/covariant-local-parameter
      - variance/covariant-top-level-parameter
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar allows `covariant` on any parameter.
  - id: extension-resolution/extension-named-on
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar reads the first `on` as the keyword.
  - id:
      - extension-resolution/instance-field
      - extension-resolution/late-final-field
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar allows instance variables in an extension.
  - id: extension-resolution/labelled-block-in-member
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no labelled statements.
  - id: extension-resolution/null-aware-cascade-starts-the-cascade
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar allows `?..` in any section of a cascade.
  - id: extension-resolution/on-type-forms
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no empty record literal. https://github.com/UserNobody14/tree-sitter-dart/pull/97
  - id: extension-resolution/one-field-record-on-type
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar allows a record type with one positional field and no comma.
  - id: extension-resolution/receiver-named-set
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar cannot parse a local variable named `set` after a type.
  - id: extension-resolution/sealed-class-takes-extensions
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar demands at least one field in an object pattern, so it rejects `Ok()`.
  - id:
      - extension-types/built-in-identifier-as-name
      - extension-types/reserved-word-as-representation
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar takes a keyword as a name wherever it expects no keyword.
  - id:
      - extension-types/class-modifiers
      - extension-types/representation-modifiers
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar reads `base` before an extension type, and `var` in its representation, as the name of a type.
  - id:
      - extension-types/covariant-parameters
      - extension-types/instance-field
      - extension-types/late-instance-field
      - extension-types/member-named-like-the-type
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar allows every member of a class in an extension type, under any name.
  - id: extension-types/declared-before-3-3
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar knows no language versions.
  - id: extension-types/external-members
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no external fields.
  - id: extension-types/patterns-cover-sealed-subtypes
    outcome: fail
    reason: >-
      The grammar demands at least one field in an object pattern, so it rejects `Wheel()`.
  - id: extension-types/representation-type-forms
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar reads a record type after an annotation as its arguments, and has no empty record literal.
  - id: primary-constructors/fields-implement-and-override#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no abstract fields.
  - id: primary-constructors/old-forms-before-3-13#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar cannot parse a method named `factory` with no return type.
  - id: private-named-parameters/dynamic-call-with-private-name#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar reads a statement that starts with `Function` as a declaration, so it rejects `Function.apply(…);`.
  - id: private-named-parameters/unusual-public-names#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar does not take `get` as the name of a parameter or an argument.
  - id: static-extensions/factory-in-extension
    outcome: fail
    mismatches: [missing-error]
    reason: The grammar allows constructors in an extension.
  - id: static-extensions/redirecting-constructor-in-extension
    outcome: fail
    mismatches: [missing-error]
    reason: The grammar allows constructors in an extension.
  - id: static-extensions/static-extension-syntax
    outcome: fail
    mismatches: [unexpected-error]
    reason: It rejects the right line, but its recovery also reports the closing brace.
  - id: static-instance-names/setter-named-like-class
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar does not compare a member's name with its class's.
  - id: static-instance-names/static-and-abstract-member
    outcome: fail
    mismatches: [wrong-error]
    reason: >-
      The grammar has no abstract fields. https://github.com/UserNobody14/tree-sitter-dart/pull/97
  - id: static-interfaces/static-variable-through-bound#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar has no abstract fields.
  - id: static-polymorphism/static-getter-without-body
    outcome: fail
    mismatches: [missing-error]
    reason: >-
      The grammar allows a static getter with no body.
  - id: static-polymorphism/static-without-body
    outcome: fail
    mismatches: [missing-error]
    reason: The grammar allows a static method with no body.
  - id:
      - extension-resolution/extensions-in-initializer-list
      - extension-types/own-members-in-headers-and-conditions
      - extension-types/statics-through-prefix
      - extension-types/unveiled-members-in-initializer-list
      - static-extensions/injected-accessors-through-prefix#twin
      - static-extensions/statics-of-a-plain-extension
      - static-extensions/statics-through-prefixed-extension
      - static-instance-names/extension-members-beside-class-statics
      - variance/enum-index-and-call-are-checked
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no assignment as the value in an initializer list.
  - id:
      - extension-resolution/super-keeps-members-in-every-form#twin
      - extension-resolution/super-passes-extensions-by
      - extension-type-erasure/mixin-members-see-erased-argument
      - extension-type-erasure/subclass-sees-erased-argument
      - static-instance-names/call-method-beside-constructor
      - static-instance-names/mixin-members-beside-inherited-statics
      - variance/super-and-bare-use-the-real-type
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no `super(…)` as an expression, which invokes the inherited `call`.
  - id: primary-constructors/declared-fields-through-super#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar reads `-super` as complete, so no selector may follow it.
  - id: extension-type-erasure/mixin-members-keep-the-extension-type
    outcome: fail
    mismatches: [wrong-error]
    reason: >-
      The grammar reads `-super` as complete, so no selector may follow it.
  - id: primary-constructors/declared-fields-after-null-aware#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar demands at least one field in an object pattern, so it rejects `Size()`.
  - id: static-interfaces/variables-through-bound#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: >-
      The grammar has no abstract fields.
