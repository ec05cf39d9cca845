# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: header-before-3-13
    title: A library of version 3.12 has no primary constructor in a class or an enum
    rules: [language-version]
    control: It turns the feature off itself.
    source: |
      // @dart=3.12
      void main() {}
      class Point(int x) {}
      enum Tone() { low }
    expect:
      diagnostics:
        - at: Point(int x)
          kind: syntax
        - at: Tone()
          kind: syntax

  - id: semicolon-before-3-13
    title: A library of version 3.12 has no semicolon body
    rules: [language-version]
    control: It turns the feature off itself.
    source: |
      // @dart=3.12
      void main() {}
      class Shape;
      mixin Mark;
      extension Plain on int;
    expect:
      diagnostics:
        - at: class Shape;
          kind: syntax
        - at: mixin Mark;
          kind: syntax
        - at: extension Plain on int;
          kind: syntax

  - id: new-head-before-3-13
    title: A library of version 3.12 has no new head
    rules: [language-version]
    control: It turns the feature off itself.
    source: |
      // @dart=3.12
      void main() {}
      class Point { new origin(); }
    expect:
      diagnostics:
        - at: new origin()
          kind: syntax

  - id: factory-head-before-3-13
    title: In a library of version 3.12 a factory's name starts with its class's
    rules: [language-version]
    control: It turns the feature off itself.
    source: |
      // @dart=3.12
      void main() {}
      class Point { factory origin() => throw 0; }
    expect:
      diagnostics:
        - at: factory origin()
          kind: [syntax, invalid-constructor]

  - id: body-part-before-3-13
    title: In a library of version 3.12 not even an extension type has a body part
    rules: [language-version]
    needs: [extension-types]
    control: It turns the feature off itself.
    source: |
      // @dart=3.12
      void main() {}
      extension type Meters(int value) { this : assert(value > 0); }
    expect:
      diagnostics:
        - at: 'this : assert(value > 0)'
          kind: syntax

  - id: old-forms-before-3-13
    title: A library of version 3.12 keeps its final parameters and its method named factory
    rules: [language-version]
    control: It turns the feature off itself.
    source: |
      // @dart=3.12
      class Plant {
        Plant(final int size);
        factory(var product) => 'makes $product';
      }
      void main() => print(Plant(1).factory('nails'));
    expect:
      stdout: |
        makes nails
    desugared: |
      class Plant {
        Plant(final int size);
        factory(var product) => 'makes $product';
      }
      void main() => print(Plant(1).factory('nails'));

  - id: old-library-uses-new-class
    title: A library of version 3.12 can create and extend a class that has a primary constructor
    rules: [language-version]
    source: |
      // @dart=3.12
      import 'point.dart';
      class Pixel extends Point {
        Pixel(super.x, final int scale) : super(y: scale);
      }
      void main() => print((Pixel(1, 2)..x += 5).sum);
    files:
      point.dart: |
        class Point(var int x, {final int y = 0}) {
          int get sum => x + y;
        }
    expect:
      stdout: |
        8
    desugared:
      source: |
        import 'point.dart';
        class Pixel extends Point {
          Pixel(super.x, final int scale) : super(y: scale);
        }
        void main() => print((Pixel(1, 2)..x += 5).sum);
      files:
        point.dart: |
          class Point {
            int x;
            final int y;
            Point(this.x, {this.y = 0});
            int get sum => x + y;
          }

  - id: new-library-uses-old-class
    title: A final parameter in an imported library of version 3.12 declares no field
    rules: [language-version]
    source: |
      import 'old.dart';
      class Pixel(super.x) extends Point;
      void main() => print(Pixel(1).x);
    files:
      old.dart: |
        // @dart=3.12
        class Point {
          Point(final int x);
        }
    expect:
      diagnostics:
        - at: Pixel(1).x
          kind: undefined-member
