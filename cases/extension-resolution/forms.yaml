# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: extension-member, proposed: extension-member}
impossible:
  - {member: {not: [field, getter, setter, method, operator]}, reason: Only instance members compete; an extension's statics belong to static-extensions.}
  - {naming: [type-name, alias, shorthand, type-variable], scope: proposed, reason: An instance member is not reached through a type.}
