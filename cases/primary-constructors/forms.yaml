# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: header-member}
impossible:
  - {member: {not: [field, constructor]}, reason: A header declares a generative constructor and fields.}
  - {declaration: mixin, reason: A mixin has no primary constructor.}
