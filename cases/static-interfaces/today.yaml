# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-does-not-implement
    title: A static method does not implement an interface's method
    rules: [no-static-interfaces]
    source: |
      abstract class Versioned {
        int version();
      }

      class Schema implements Versioned {
        static int version() => 3;
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Schema implements Versioned {\n  static int version()"
          kind: [missing-implementation, name-clash]
        - at: class Schema
          kind: missing-implementation
          optional: true
        - at: static int version()
          kind: name-clash
          optional: true

  - id: clause-syntax
    title: A class header has no `static implements` clause
    rules: [no-static-interfaces]
    source: |
      abstract class Marker {}

      class Lamp static implements Marker {}

      void main() => print([Lamp().runtimeType == Lamp, Lamp == Object]);
    expect:
      diagnostics:
        - at: class Lamp static implements
          kind: syntax
    under:
      metaobjects:
        title: A class with the clause compares as a type like any other
        rules: [clause]
        stdout: |
          [true, false]
        desugared: |
          abstract class Marker {}

          class Lamp {}

          void main() => print([Lamp().runtimeType == Lamp, Lamp == Object]);

  - id: bound-syntax
    title: A type parameter has no `static extends` bound
    rules: [no-static-interfaces]
    source: |
      abstract class Marker {}

      void require<X static extends Marker>() {}

      void main() => print('declared');
    expect:
      diagnostics:
        - at: void require<X static extends Marker>
          kind: syntax
    under:
      metaobjects:
        title: A static bound may stand without an ordinary one
        rules: [static-bound-check]
        stdout: |
          declared
        desugared: |
          abstract class Marker {}

          void require<X>() {}

          void main() => print('declared');

  - id: companion-in-place-of-clause
    title: A companion object implements the interface by forwarding to the statics
    rules: [no-static-interfaces]
    source: |
      abstract class Reader<T> {
        T read(String text);
      }

      class Year {
        final int value;
        Year.read(String text) : value = int.parse(text);
      }

      class YearReader implements Reader<Year> {
        Year read(String text) => Year.read(text);
      }

      T second<T>(Reader<T> reader, String line) => reader.read(line.split(' ')[1]);

      void main() => print(second(YearReader(), '1999 2001').value);
    expect:
      stdout: |
        2001
