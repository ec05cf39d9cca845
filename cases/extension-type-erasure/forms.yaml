# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: erased-type-argument}
impossible:
  - {generic: non-generic, reason: Only generic code has a type argument to erase.}
  - {member: [static-field, static-getter, static-setter, enum-value], reason: These take no type argument.}
