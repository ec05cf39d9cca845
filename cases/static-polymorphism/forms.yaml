# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {proposed: type-variable-member}
impossible:
  - {naming: {not: type-variable}, reason: The feature decides what X.m means for a type variable X.}
  - {member: [field, getter, setter, method, operator, enum-value], reason: X.m means a static member or constructor of the bound.}
  - {declaration: extension, reason: An extension is no bound.}
