# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: shared-name, proposed: shared-name}
impossible:
  - {member: operator, reason: No static member has an operator's name.}
  - {naming: type-variable, scope: proposed, reason: A type variable has no static member.}
  - {member: [field, getter, setter, method], naming: [type-name, alias, shorthand], scope: proposed, reason: An instance member is not reached through a type.}
