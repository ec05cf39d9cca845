# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: extension-type-member}
impossible:
  - declaration: {not: extension-type}
    member: {not: [field, getter, setter, method, operator]}
    reason: An extension type gets only instance members from other declarations.
  - {naming: super, reason: An extension type has no super.}
