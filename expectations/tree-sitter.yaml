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
  - extension-wins
  - metaobjects
  - primary-constructors
  - private-named-parameters
  - sealed-blocks-extensions
  - static-extension-declarations
  - static-extensions
  - static-instance-same-name
  - unsafe-variance-warning
  - variance
  - virtual-statics
known:
  - id: dot-shorthands/conditional-against-null-aware#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar cannot parse a local variable named `set` after a generic type.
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
  - id: static-interfaces/static-variable-through-bound#twin
    outcome: fail
    mismatches: [unexpected-error]
    reason: The grammar has no abstract fields.
  - id: static-polymorphism/static-without-body
    outcome: fail
    mismatches: [missing-error]
    reason: The grammar allows a static method with no body.
