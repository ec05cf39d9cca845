# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: enum-built-in, proposed: enum-parse}
impossible:
  - {declaration: [mixin, extension-type], scope: shipped, reason: "The members belong to the enum, to Enum, or to an extension of dart:core."}
  - {declaration: class, member: {not: getter}, scope: shipped, reason: Enum has only the getter index.}
  - {declaration: class, generic: generic, scope: shipped, reason: Enum is not generic.}
  - {declaration: extension, member: {not: [getter, method]}, scope: shipped, reason: "dart:core adds only name, byName and asNameMap."}
  - {declaration: extension, member: getter, generic: generic, scope: shipped, reason: The extension with name is not generic.}
  - {declaration: extension, member: method, generic: non-generic, scope: shipped, reason: The extension with byName and asNameMap is generic.}
  - {declaration: enum, member: {not: static-field}, scope: shipped, reason: An enum gets only the constant values.}
  - {access: [write, implicit-call], scope: shipped, reason: "None of the members has a setter, or is named call."}
  - {mode: compound, scope: shipped, reason: None of the members has a setter.}
  - {mode: constant, member: getter, scope: shipped, reason: Neither index nor name is constant.}
  - {naming: shorthand, scope: shipped, reason: That a shorthand finds values is a rule of dot-shorthands.}
  - {mode: cascade, member: static-field, scope: shipped, reason: A cascade needs a value as its target.}
  - {declaration: [mixin, extension-type], scope: proposed, reason: "Only an enum, an extension on one, or Enum declares a parse for enums."}
  - {declaration: class, member: {not: static-method}, scope: proposed, reason: Enum gets only static methods.}
  - {declaration: class, generic: non-generic, scope: proposed, reason: The methods of Enum are generic.}
  - {member: [field, getter, setter, method, operator], scope: proposed, reason: The flag is about static members.}
  - {naming: type-variable, scope: proposed, reason: A type variable has no parse.}
