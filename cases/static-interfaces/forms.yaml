# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {proposed: type-variable-member}
impossible:
  - {naming: {not: type-variable}, reason: The feature decides what X.m means for a type variable X.}
  - {member: {not: [field, getter, setter, method]}, reason: X.m means a named instance member of the static bound.}
