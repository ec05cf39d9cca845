# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands, default-scopes]
cases:
  - id: null-aware-cascade
    title: A clause reaches the head of a null-aware cascade
    rules: [chains]
    source: |
      abstract final class Logs {
        static List<String>? get open => ['opened'];
        static List<String>? get closed => null;
      }
      void show(List<String>? log in Logs) => print(log);
      void main() {
        show(.open?..add('one')..add('two'));
        show(.closed?..add('one')..add('two'));
      }
    expect:
      stdout: |
        [opened, one, two]
        null
    desugared: |
      abstract final class Logs {
        static List<String>? get open => ['opened'];
        static List<String>? get closed => null;
      }
      void show(List<String>? log) => print(log);
      void main() {
        show(Logs.open?..add('one')..add('two'));
        show(Logs.closed?..add('one')..add('two'));
      }

  - id: null-aware-cascade-sections
    title: A clause does not reach the sections of a null-aware cascade
    rules: [chains, whole-argument]
    source: |
      abstract final class Logs {
        static List<String>? get open => [];
        static const first = 'first';
      }
      void show(List<String>? log in Logs) {}
      void main() {
        show(.open?..add(Logs.first));
        show(.open?..add(.first));
      }
    expect:
      diagnostics:
        - at: add(.first)
          kind: undefined-member
