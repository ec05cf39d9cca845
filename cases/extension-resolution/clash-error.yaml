# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-clash-error]
cases:
  - id: clash-without-a-use
    title: Declaring a member of a core on-type is an error even if nothing calls it
    rules: [clash-at-declaration]
    source: |
      extension Texts on String {
        String trim() => this;
        String shout() => toUpperCase();
      }
      void main() => print('a'.shout());
    expect:
      diagnostics:
        - at: String trim()
          kind: extension-clash

  - id: clash-with-member-of-bound
    title: An extension on a type variable clashes with the members of its bound
    rules: [clash-at-declaration]
    source: |
      extension Signs<T extends num> on T {
        bool get isNegative => false;
        bool get isEven => false;
      }
      void main() {}
    expect:
      diagnostics:
        - at: isNegative
          kind: extension-clash

  - id: clash-of-operators
    title: An index setter clashes with the on-type's index getter
    rules: [clash-at-declaration]
    source: |
      class Row {
        int operator [](int index) => index;
      }
      extension Writable on Row {
        void operator []=(int index, int value) {}
        int operator +(int other) => other;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator []=
          kind: extension-clash

  - id: clash-in-imported-library
    title: The clash is reported in the library that declares the extension
    rules: [clash-at-declaration]
    source: |
      import 'lists.dart';

      void main() {}
    files:
      lists.dart: |
        extension Ends<T> on List<T> {
          T get last => this[length - 1];
        }
    expect:
      diagnostics:
        - at: T get last
          file: lists.dart
          kind: extension-clash

  - id: clash-from-extension-on-everything
    title: An extension on every type clashes only on receivers that have the member
    rules: [clash-at-use]
    source: |
      extension Mapping<T> on T {
        R map<R>(R Function(T) convert) => convert(this);
      }
      void main() {
        print(1.map((n) => n + 1));
        print([1].map((n) => n));
      }
    expect:
      diagnostics:
        - at: '[1].map'
          kind: extension-clash

  - id: clash-on-assignment
    title: An assignment clashes with an extension getter of the same base name
    rules: [clash-at-use]
    source: |
      class Widget {}
      class Slider extends Widget {
        int value = 0;
      }
      extension Values on Widget {
        int get value => -1;
      }
      void main() {
        Slider().value = 3;
      }
    expect:
      diagnostics:
        - at: Slider().value = 3
          kind: extension-clash

  - id: clash-on-inherited-bare-name
    title: A bare name clashes where it is inherited, but not where it is declared or after super
    rules: [clash-at-use, clash-limits]
    source: |
      class Widget {}
      class Button extends Widget {
        String get label => 'button';
        String declared() => label;
      }
      class Toggle extends Button {
        String viaSuper() => super.label;
        String inherited() => label;
      }
      extension Labels on Widget {
        String get label => 'extension';
      }
      void main() {}
    expect:
      diagnostics:
        - at: inherited() => label
          kind: extension-clash

  - id: clash-avoided-by-hiding
    title: An extension that is hidden does not clash
    rules: [clash-at-use]
    control: An inaccessible extension serves no call.
    source: |
      import 'mapping.dart' hide Mapping;

      void main() => print([1].map((n) => n + 1).toList());
    files:
      mapping.dart: |
        extension Mapping<T> on T {
          R map<R>(R Function(T) convert) => convert(this);
        }
    expect:
      stdout: |
        [2]
    desugared: |
      import 'mapping.dart' hide Mapping;

      void main() => print([1].map((n) => n + 1).toList());

  - id: clash-ignores-static-members
    title: Static members on either side do not clash
    rules: [clash-limits]
    control: Only instance members compete.
    source: |
      class Angle {
        static String get zero => 'class static';
        String get unit => 'instance';
      }
      extension Angles on Angle {
        String get zero => 'extension instance';
        static String get unit => 'extension static';
      }
      void main() {
        print(Angle().zero);
        print(Angle().unit);
      }
    expect:
      stdout: |
        extension instance
        instance
    desugared: |
      class Angle {
        static String get zero => 'class static';
        String get unit => 'instance';
      }
      extension Angles on Angle {
        String get zero => 'extension instance';
        static String get unit => 'extension static';
      }
      void main() {
        print(Angle().zero);
        print(Angle().unit);
      }

  - id: record-field-clashes
    title: An extension on a record type clashes with its fields
    rules: [clash-at-declaration]
    source: |
      extension Geometry on ({int x, int y}) {
        int get sum => 0;
        int get x => 0;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get x
          kind: extension-clash

  - id: call-clashes-on-function-type
    title: An extension on a function type clashes with its call method
    rules: [clash-at-declaration]
    source: |
      extension Repeating on void Function() {
        void twice() {}
        void call() {}
      }

      void main() {}
    expect:
      diagnostics:
        - at: void call()
          kind: extension-clash
