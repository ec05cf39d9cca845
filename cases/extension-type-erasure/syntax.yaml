# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: type-literal-forms
    title: An extension type with type arguments is a type literal before a comma or a bracket, and is erased
    rules: [run-time-erasure]
    source: |
      extension type Pair<A, B>((A, B) both) {}
      extension type Id(int raw) {}
      void main() => print([Pair<Id, String>, Pair<Id?, List<Id>>]);
    expect:
      stdout: |
        [(int, String), (int?, List<int>)]

  - id: nullable-type-is-no-literal
    title: A nullable extension type is no type literal, though an alias of it is
    rules: [run-time-erasure]
    source: |
      extension type Id(int raw) {}
      typedef MaybeId = Id?;
      Type aliased = MaybeId;
      void main() {}
      Type written = Id?;
    expect:
      diagnostics:
        - at: written = Id?;
          kind: syntax

  - id: alias-needs-a-type
    title: An alias cannot declare an extension type in place
    rules: [aliases-collapse]
    source: |
      extension type Id(int raw) {}
      void main() {}
      typedef Key = extension type (int raw);
    expect:
      diagnostics:
        - at: extension type (int raw)
          kind: syntax
