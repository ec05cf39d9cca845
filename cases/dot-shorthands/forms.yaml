# yaml-language-server: $schema=../../schemas/forms.schema.json
uses: {shipped: shorthand}
impossible:
  - {naming: {not: [shorthand, prefix]}, reason: A shorthand names no declaration; only the import behind it can have a prefix.}
  - {declaration: extension, reason: No context type denotes an extension.}
  - {access: write, reason: A shorthand cannot be assigned to.}
  - {mode: compound, reason: A shorthand cannot be assigned to.}
  - {context: statement, reason: A statement cannot start with a dot.}
