# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: clause-needs-a-type
    title: static implements needs an interface
    rules: [clause]
    source: |
      abstract class Marker {}
      class Good static implements Marker {}
      void main() {}
      class Bad static implements {}
    expect:
      diagnostics:
        - at: class Bad static implements {}
          kind: syntax

  - id: clause-needs-implements
    title: static alone starts no clause
    rules: [clause]
    source: |
      abstract class Marker {}
      class Good static implements Marker {}
      void main() {}
      class Bad static Marker {}
    expect:
      diagnostics:
        - at: class Bad static Marker
          kind: syntax

  - id: static-bound-needs-a-type
    title: static extends needs a bound
    rules: [static-bound-check]
    source: |
      abstract class Marker {}
      void good<X static extends Marker>() {}
      void main() {}
      class Bad<X static extends> {}
    expect:
      diagnostics:
        - at: class Bad<X static extends>
          kind: syntax
