# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: private-named-parameter}
impossible:
  - {member: {not: constructor}, reason: Only a generative constructor initializes a field.}
