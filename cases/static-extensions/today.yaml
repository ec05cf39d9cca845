# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-through-extension-name
    title: An extension's static member is called through the extension's name
    rules: [through-extension-name]
    source: |
      extension Parsing on Duration {
        static Duration parse(String text) => Duration(minutes: int.parse(text));
      }

      void main() => print(Parsing.parse('3').inSeconds);
    expect:
      stdout: |
        180
    under:
      static-extensions:
        title: The extension's name still reaches its statics when they are injected
        rules: [explicit-resolution]
        stdout: |
          180
        control: Calls that are legal today keep their meaning.
        desugared: |
          abstract class Parsing {
            static Duration parse(String text) => Duration(minutes: int.parse(text));
          }

          void main() => print(Parsing.parse('3').inSeconds);

  - id: static-through-on-type
    title: An extension's static member is not a member of the on-type
    rules: [through-extension-name]
    source: |
      extension Parsing on Duration {
        static Duration parse(String text) => Duration(minutes: int.parse(text));
      }

      void main() {
        print(Duration.parse('2').inSeconds);
      }
    expect:
      diagnostics:
        - at: Duration.parse('2')
          kind: undefined-member
    under:
      static-extensions:
        title: An extension adds a static method to a platform class
        rules: [injected-statics]
        stdout: |
          120
        desugared: |
          extension Parsing on Duration {
            static Duration parse(String text) => Duration(minutes: int.parse(text));
          }

          void main() {
            print(Parsing.parse('2').inSeconds);
          }
      static-extension-declarations:
        title: A plain extension's static method is not injected
        rules: [plain-extension-injects-nothing]
        diagnostics:
          - at: Duration.parse('2')
            kind: undefined-member
        control: A plain extension means what it means today.

  - id: palette-constant
    title: A constant in an extension is not a constant of the on-type
    rules: [through-extension-name]
    source: |
      import 'palette.dart';

      extension Brand on Palette {
        static const accent = 0xff8800;
      }

      const theme = [Palette.black, Palette.accent];

      void main() => print(theme);
    files:
      palette.dart: |
        abstract class Palette {
          static const black = 0;
        }
    expect:
      diagnostics:
        - at: Palette.accent
          kind: undefined-member
    under:
      static-extensions:
        title: An injected constant is a constant expression
        rules: [injected-statics]
        stdout: |
          [0, 16746496]
        desugared: |
          import 'palette.dart';

          extension Brand on Palette {
            static const accent = 0xff8800;
          }

          const theme = [Palette.black, Brand.accent];

          void main() => print(theme);

  - id: static-through-instance
    title: An extension's static member cannot be reached through an instance
    rules: [through-extension-name]
    source: |
      class Server {}

      extension Defaults on Server {
        static int port = 80;
      }

      void main() {
        print(Defaults.port);
        print(Server().port);
      }
    expect:
      diagnostics:
        - at: Server().port
          kind: undefined-member

  - id: factory-in-extension
    title: An extension cannot declare a factory
    rules: [no-constructors]
    source: |
      class Angle {
        final int degrees;
        Angle(this.degrees);
      }

      extension Turns on Angle {
        factory Angle.turns(int count) => Angle(count * 360);
      }

      void main() => print(Angle(90).degrees);
    expect:
      diagnostics:
        - at: factory Angle.turns
          kind: syntax
    under:
      static-extensions:
        title: An extension may declare a factory
        rules: [factories]
        stdout: |
          90
        desugared: |
          class Angle {
            final int degrees;
            Angle(this.degrees);
          }

          extension Turns on Angle {
            static Angle turns(int count) => Angle(count * 360);
          }

          void main() => print(Angle(90).degrees);
      static-extension-declarations:
        title: A plain extension still cannot declare a factory
        rules: [plain-extension-injects-nothing]
        diagnostics:
          - at: factory Angle.turns
            kind: syntax
        control: A plain extension means what it means today.

  - id: redirecting-constructor-in-extension
    title: An extension cannot declare a redirecting constructor
    rules: [no-constructors]
    source: |
      class Square {
        final int side;
        Square(this.side);
      }

      extension Unit on Square {
        Square.unit() : this(1);
      }

      void main() {}
    expect:
      diagnostics:
        - at: Square.unit()
          kind: syntax

  - id: static-uses-extension-type-parameter
    title: An extension's static member cannot mention its type parameter
    rules: [statics-ignore-type-parameters]
    source: |
      extension Pairs<E> on List<E> {
        static List<E>? cached;
      }

      void main() {}
    expect:
      diagnostics:
        - at: List<E>? cached
          kind: invalid-type

  - id: generic-static-in-place-of-factory
    title: A generic static method stands in for a factory, under the extension's name
    rules: [through-extension-name, statics-ignore-type-parameters]
    source: |
      extension Pairs<E> on List<E> {
        static List<T> twice<T>(T value) => [value, value];
      }

      Type staticType<T>(T _) => T;

      void main() {
        print(Pairs.twice('a'));
        print(staticType(Pairs.twice(1)));
      }
    expect:
      stdout: |
        [a, a]
        List<int>

  - id: setter-through-on-type
    title: A static variable in an extension cannot be set through the on-type
    rules: [through-extension-name]
    source: |
      class Engine {}

      extension Events on Engine {
        static void Function(String) onState = (_) {};
      }

      void main() {
        Engine.onState = (state) => print('now ${state.toUpperCase()}');
        Events.onState('idle');
      }
    expect:
      diagnostics:
        - at: Engine.onState
          kind: undefined-member
    under:
      static-extensions:
        title: An injected variable is the extension's variable, and gives its type as context
        rules: [injected-statics]
        stdout: |
          now IDLE
        desugared: |
          class Engine {}

          extension Events on Engine {
            static void Function(String) onState = (_) {};
          }

          void main() {
            Events.onState = (state) => print('now ${state.toUpperCase()}');
            Events.onState('idle');
          }

  - id: static-extension-syntax
    title: There is no static extension declaration
    rules: [no-constructors, through-extension-name]
    source: |
      class Host {}

      static extension Probe on Host {
        static String get kind => 'desktop';
      }

      void main() => print(Probe.kind);
    expect:
      diagnostics:
        - at: static extension
          kind: syntax
    under:
      static-extension-declarations:
        title: A static extension's members are reached through its own name too
        rules: [static-extension-injects]
        stdout: |
          desktop
        desugared: |
          class Host {}

          extension Probe on Host {
            static String get kind => 'desktop';
          }

          void main() => print(Probe.kind);
