# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: new-and-const-with-type-arguments
    title: "After new or const, the extension's type arguments follow the constructor's name too"
    rules: [explicit-resolution, constant-constructors]
    source: |
      class Box<T> {
        const Box();
      }

      extension Boxes<T> on Box<T> {
        const factory Box.empty() = Box<T>;
      }

      void main() {
        print(new Boxes.empty<int>().runtimeType);
        print(identical(const Boxes.empty<num>(), const Box<num>()));
      }
    expect:
      stdout: |
        Box<int>
        true
    desugared: |
      class Box<T> {
        const Box();
        const factory Box.empty() = Box<T>;
      }

      void main() {
        print(new Box<int>.empty().runtimeType);
        print(identical(const Box<num>.empty(), const Box<num>()));
      }

  - id: instantiated-tear-off
    title: "A tear-off through the extension's name takes type arguments after the constructor's name"
    rules: [explicit-resolution, factories]
    source: |
      extension Pairs<T> on List<T> {
        factory List.twice(T value) => [value, value];
      }

      void main() {
        var make = Pairs.twice<num>;
        print(make.runtimeType);
        print(make(1).runtimeType);
      }
    expect:
      stdout: |
        (num) => List<num>
        List<num>
    desugared: |
      extension Pairs<T> on List<T> {
        static List<T> twice<T>(T value) => [value, value];
      }

      void main() {
        var make = Pairs.twice<num>;
        print(make.runtimeType);
        print(make(1).runtimeType);
      }

  - id: prefixed-extension-after-new
    title: A prefixed extension and a prefixed class both name an injected constructor after new
    rules: [explicit-resolution, accessibility]
    source: |
      import 'angle.dart' as geometry;

      void main() {
        print(new geometry.Angle.right().degrees);
        print(new geometry.Angles.right().degrees);
      }
    files:
      angle.dart: |
        class Angle {
          final int degrees;
          Angle(this.degrees);
        }

        extension Angles on Angle {
          factory Angle.right() => Angle(90);
        }
    expect:
      stdout: |
        90
        90
    desugared:
      source: |
        import 'angle.dart' as geometry;

        void main() {
          print(geometry.Angles.right().degrees);
          print(geometry.Angles.right().degrees);
        }
      files:
        angle.dart: |
          class Angle {
            final int degrees;
            Angle(this.degrees);
          }

          extension Angles on Angle {
            static Angle right() => Angle(90);
          }

  - id: hidden-extension-after-new
    title: "A hidden extension's name does not choose a constructor"
    rules: [explicit-resolution, accessibility]
    source: |
      import 'angle.dart' hide Turns;

      void main() {
        new Angles.right();
        new Turns.full();
      }
    files:
      angle.dart: |
        class Angle {}

        extension Angles on Angle {
          factory Angle.right() => Angle();
        }

        extension Turns on Angle {
          factory Angle.full() => Angle();
        }
    expect:
      diagnostics:
        - at: new Turns.full()
          kind: [undefined-name, undefined-member]

  - id: alias-after-const
    title: An alias after const reaches an injected constant constructor
    rules: [on-declaration, constant-constructors]
    source: |
      class Length {
        final int millimetres;
        const Length(this.millimetres);
      }

      typedef Distance = Length;

      extension Metric on Length {
        const Length.metres(int count) : this(count * 1000);
      }

      void main() => print(identical(const Distance.metres(2), const Length(2000)));
    expect:
      stdout: |
        true
    desugared: |
      class Length {
        final int millimetres;
        const Length(this.millimetres);
        const Length.metres(int count) : this(count * 1000);
      }

      typedef Distance = Length;

      void main() => print(identical(const Distance.metres(2), const Length(2000)));
