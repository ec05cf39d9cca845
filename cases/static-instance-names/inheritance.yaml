# yaml-language-server: $schema=../../schemas/cases.schema.json
# A front end that has seen a clash may also reject uses of the name, so those errors are optional.
cases:
  - id: static-and-inherited-getter
    title: A getter added to a superclass breaks a subclass that has a static member of that name
    rules: [inherited-clash]
    source: |
      class Person {
        int get groups => 2;
      }
      class Adult extends Person {
        static const groups = 16;
        String describe() => '$groups ${this.groups} ${super.groups}';
      }
      void main() => print(Adult().describe());
    expect:
      diagnostics:
        - at: static const groups
          kind: name-clash
        - at: this.groups
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: The subclass's bare name keeps meaning its static member
        rules: [both-allowed, bare-name-lexical, qualified-access]
        stdout: |
          16 2 2
        desugared: |
          class Person {
            int get groups => 2;
          }
          class Adult extends Person {
            static const staticGroups = 16;
            String describe() => '$staticGroups ${this.groups} ${super.groups}';
          }
          void main() => print(Adult().describe());

  - id: static-and-interface-member
    title: A static member clashes with an abstract member of an interface
    rules: [inherited-clash]
    source: |
      abstract interface class Codec {
        String get format;
      }
      abstract class Json implements Codec {
        static const format = 'static';
      }
      class Pretty extends Json {
        String get format => 'instance';
      }
      void main() => print('${Json.format} ${(Pretty() as Json).format}');
    expect:
      diagnostics:
        - at: static const format
          kind: name-clash
        - at: (Pretty() as Json).format
          kind: [ambiguous-name, undefined-member]
          optional: true
    under:
      static-instance-same-name:
        title: A static member leaves the interface's member in place
        rules: [both-allowed]
        stdout: |
          static instance
        desugared: |
          abstract interface class Codec {
            String get format;
          }
          abstract class Json implements Codec {
            static const staticFormat = 'static';
          }
          class Pretty extends Json {
            String get format => 'instance';
          }
          void main() => print('${Json.staticFormat} ${(Pretty() as Json).format}');

  - id: static-and-mixed-in-setter
    title: A static method clashes with a setter from a mixin
    rules: [inherited-clash]
    source: |
      mixin Resettable {
        set reset(bool value) {}
      }
      class Timer with Resettable {
        static void reset() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: static void reset
          kind: name-clash

  - id: static-and-object-member
    title: A static method cannot be named toString
    rules: [inherited-clash]
    source: |
      class Hex {
        static String toString(int value) => value.toRadixString(16);
      }
      class Named extends Hex {
        String toString() => 'named';
      }
      void main() => print('${Hex.toString(255)} ${Named()}');
    expect:
      diagnostics:
        - at: static String toString
          kind: name-clash
    under:
      static-instance-same-name:
        title: A static method may be named toString
        rules: [both-allowed]
        stdout: |
          ff named
        desugared: |
          class Hex {
            static String staticToString(int value) => value.toRadixString(16);
          }
          class Named extends Hex {
            String toString() => 'named';
          }
          void main() => print('${Hex.staticToString(255)} ${Named()}');

  - id: static-and-foreign-private-member
    title: Another library's private member has a different name and does not clash
    rules: [inherited-clash]
    source: |
      import 'base.dart';

      class Derived extends Base {
        static String get _id => 'static';
      }
      void main() => print('${Derived._id} ${Derived().id}');
    files:
      base.dart: |
        class Base {
          String get _id => 'instance';
          String get id => _id;
        }
    expect:
      stdout: |
        static instance

  - id: subclass-reuses-static-name
    title: A subclass may declare an instance member named like its superclass's static one
    rules: [statics-not-inherited]
    source: |
      class Shape {
        static String get sides => 'static';
      }
      class Square extends Shape {
        String get sides => 'instance';
        String both() => '$sides ${Shape.sides}';
      }
      void main() => print(Square().both());
    expect:
      stdout: |
        instance static

  - id: subclass-declares-own-static
    title: A subclass's static member is unrelated to its superclass's
    rules: [statics-not-inherited]
    source: |
      class Shape {
        static String create() => 'shape';
        String inherited() => create();
      }
      class Square extends Shape {
        static int create(int side) => side * side;
      }
      void main() => print('${Square().inherited()} ${Square.create(3)}');
    expect:
      stdout: |
        shape 9

  - id: static-not-reached-through-subclass
    title: A static member is not reached through a subclass's name
    rules: [statics-not-inherited]
    source: |
      class Shape {
        static String create() => 'shape';
      }
      class Square extends Shape {}
      void main() => print(Square.create());
    expect:
      diagnostics:
        - at: Square.create()
          kind: undefined-member

  - id: static-not-in-subclass-scope
    title: A static member is not in scope in a subclass
    rules: [statics-not-inherited]
    source: |
      class Shape {
        static const unit = 'cm';
      }
      class Square extends Shape {
        String describe() => unit;
      }
      void main() {}
    expect:
      diagnostics:
        - at: describe() => unit
          kind: [undefined-name, undefined-member]

  - id: extension-type-inherits-clash
    title: "An extension type's static member clashes with a member of a type that it implements"
    rules: [inherited-clash]
    needs: [extension-types]
    source: |
      extension type Opaque(String text) {
        static int get length => 8;
      }

      extension type Code(String text) implements String {
        static const length = 8;
      }

      void main() {}
    expect:
      diagnostics:
        - at: static const length
          kind: name-clash

  - id: enum-like-class-clashes-on-values
    title: A class that imitates an enum cannot have static values beside an inherited instance one
    rules: [inherited-clash]
    source: |
      abstract class Table {
        Iterable<int> get values;
      }

      abstract class Scale implements Table {
        static const values = <Scale>[];
      }

      void main() {}
    expect:
      diagnostics:
        - at: static const values
          kind: name-clash
