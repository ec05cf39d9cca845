# This project's own cases. They run beside the suite, as the feature `own`.
cases:
  - id: wrong-closing-bracket
    title: A list literal cannot be closed by a parenthesis
    source: |
      void main() {
        print([1, 2));
      }
    expect:
      diagnostics:
        - {line: 2, kind: syntax}

  - id: bracket-in-string
    title: A bracket in a string needs no partner
    source: |
      void main() => print(':-)');
    expect:
      stdout: |
        :-)

  - id: missing-semicolon
    title: A statement ends with a semicolon
    source: |
      void main() { print(1) }
    expect:
      diagnostics:
        - {line: 1, kind: syntax}
