# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: extension-static, proposed: extension-static}
impossible:
  - {declaration: {not: extension}, reason: The feature is about what extensions declare.}
  - {member: [field, getter, setter, method, operator], reason: An extension's instance members belong to extension-resolution.}
  - {naming: type-variable, scope: proposed, reason: Nothing is injected into a type variable.}
