# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: variant-member, proposed: variant-member}
impossible:
  - {generic: non-generic, reason: Variance belongs to a type parameter.}
  - {member: {not: [field, getter, setter, method, operator]}, reason: Only an instance member is used at another type than its object's own.}
  - {declaration: [extension, extension-type], reason: Their members run with the static type arguments and need no check.}
  - {naming: [type-name, alias, shorthand, type-variable], scope: proposed, reason: An instance member is not reached through a type.}
