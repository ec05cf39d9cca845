# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-setter-and-constructor
    title: A static setter clashes with a constructor
    rules: [constructor-clash]
    source: |
      class Port {
        Port.open();
        static set open(bool value) {}
      }

      void main() {}
    expect:
      diagnostics:
        - at: "Port.open();\n  static set open"
          kind: name-clash

  - id: instance-getter-then-static-setter
    title: A static setter does not pair up with an instance getter
    rules: [declared-clash]
    source: |
      class Dial {
        int get level => 1;
        static set level(int value) => print('static $value');
      }

      void main() {}
    expect:
      diagnostics:
        - at: "int get level => 1;\n  static set level"
          kind: name-clash

  - id: enum-value-and-instance-setter
    title: An enum value clashes with an instance setter
    rules: [declared-clash]
    source: |
      enum Lamp {
        lit;
        set lit(bool value) {}
      }

      void main() {}
    expect:
      diagnostics:
        - at: "lit;\n  set lit"
          kind: name-clash

  - id: two-constructors
    title: Two constructors cannot share a name
    rules: [other-clashes]
    source: |
      class Point {
        Point.at(int x);
        Point.at(int x, int y);
      }

      void main() {}
    expect:
      diagnostics:
        - at: "Point.at(int x);\n  Point.at(int x, int y)"
          kind: name-clash

  - id: static-and-type-parameter
    title: A static member clashes with a type parameter of its class
    rules: [other-clashes]
    source: |
      class Codec<Json> {
        static const Json = 'json';
      }

      void main() {}
    expect:
      diagnostics:
        - at: "Codec<Json> {\n  static const Json"
          kind: name-clash
    under:
      static-instance-same-name:
        title: A static member still clashes with a type parameter
        rules: [other-clashes-stay]
        control: A type parameter is no instance member.
        diagnostics:
          - at: "Codec<Json> {\n  static const Json"
            kind: name-clash

  - id: method-and-inherited-setter
    title: An instance method clashes with an inherited setter
    rules: [other-clashes]
    source: |
      class Widget {
        set focus(bool value) {}
      }

      class Button extends Widget {
        void focus() {}
      }

      void main() {}
    expect:
      diagnostics:
        - at: void focus()
          kind: name-clash
    under:
      static-instance-same-name:
        title: An instance method still clashes with an inherited setter
        rules: [other-clashes-stay]
        control: Neither member is static.
        diagnostics:
          - at: void focus()
            kind: name-clash

  - id: inherited-method-and-getter
    title: A class cannot inherit one name as a method and as a getter
    rules: [other-clashes]
    source: |
      abstract class Countable {
        int size();
      }

      abstract class Sized {
        int get size;
      }

      abstract class Measured {
        int get size;
      }

      abstract class Crate implements Sized, Measured {}

      abstract class Bag implements Countable, Sized {}

      void main() {}
    expect:
      diagnostics:
        - at: class Bag
          kind: [name-clash, invalid-override]

  - id: inherited-method-and-setter
    title: A class cannot inherit one name as a method and as a setter
    rules: [other-clashes]
    source: |
      class Task {
        void done() {}
      }

      mixin Checkbox {
        set done(bool value) {}
      }

      abstract class Todo implements Task, Checkbox {}

      void main() {}
    expect:
      diagnostics:
        - at: class Todo
          kind: name-clash
