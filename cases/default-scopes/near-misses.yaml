# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: clause-needs-a-name
    title: A name has to follow in
    rules: [clause-syntax]
    source: |
      class Ports { static const web = 80; }
      void open(int port in Ports) {}
      void main() {}
      void close(int port in) {}
    expect:
      diagnostics:
        - at: void close(int port in) {}
          kind: syntax

  - id: one-scope
    title: A parameter has one scope
    rules: [clause-syntax]
    source: |
      class Ports {}
      class Codes {}
      void open(int port in Ports) {}
      void main() {}
      void close(int port in Ports in Codes) {}
    expect:
      diagnostics:
        - at: in Ports in Codes
          kind: syntax

  - id: clause-on-variable
    title: A variable has no clause
    rules: [clause-syntax]
    source: |
      class Ports { static const web = 80; }
      void open(int port in Ports) {}
      void main() {}
      int fallback in Ports = 80;
    expect:
      diagnostics:
        - at: int fallback in Ports
          kind: syntax

  - id: switch-clause-follows-the-parenthesis
    title: A switch's clause stands outside the parentheses
    rules: [switch-clause]
    source: |
      class Ports { static const web = 80; }
      bool good(int port) => switch (port) in Ports { .web => true, _ => false };
      void main() {}
      bool bad(int port) => switch (port in Ports) { _ => false };
    expect:
      diagnostics:
        - at: switch (port in Ports)
          kind: syntax
