# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: places-generic-constructor
    title: A call of a named constructor after type arguments is blamed at the class name
    source: |
      class Box<T> { Box.empty(); }
      String text = Box<int>
          .empty();
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: type-mismatch}

  - id: places-or-pattern
    title: The side of an or-pattern that lacks a variable is blamed
    source: |
      void main() {
        switch (1 as Object) {
          case int number ||
              String _:
        }
      }
    expect:
      diagnostics:
        - {line: 4, kind: invalid-pattern}

  - id: places-operator-arity
    title: An operator with the wrong number of parameters is no error where it is used
    source: |
      class Sum { int operator +() => 0; }
      void main() { Sum() + 1; }
    expect:
      diagnostics:
        - {line: 1, kind: syntax}
