# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: palette-forwarded-by-hand
    title: Today an extension that repeats a palette gives shorthands nothing
    rules: [clause-required]
    source: |
      enum Color { crimson, navy }
      abstract final class Colors { static const red = Color.crimson, blue = Color.navy; }
      extension Palette on Color { static const red = Colors.red, blue = Colors.blue; }
      void paint(Color color) => print(color.name);
      void main() => paint(.red);
    expect:
      diagnostics:
        - at: paint(.red)
          kind: undefined-member
    under:
      static-extensions:
        title: With static extensions a palette that is repeated value by value serves shorthands
        rules: [static-extensions/shorthands-find-injected]
        stdout: |
          crimson
        desugared: |
          enum Color { crimson, navy }
          abstract final class Colors { static const red = Color.crimson, blue = Color.navy; }
          extension Palette on Color { static const red = Colors.red, blue = Colors.blue; }
          void paint(Color color) => print(color.name);
          void main() => paint(Palette.red);
      default-scopes:
        title: Default scopes need a clause on the parameter, not an extension
        rules: [context-fallback]
        control: The program has no clause.
        diagnostics:
          - at: paint(.red)
            kind: undefined-member
      static-exports:
        title: Static exports alone do not let an extension reach its on-type
        rules: [export-in-extension]
        control: The program has no export.
        diagnostics:
          - at: paint(.red)
            kind: undefined-member

  - id: palette-exported
    title: Today a class cannot forward to a palette
    rules: [clause-required]
    source: |
      abstract final class Colors { static const red = Color.crimson, blue = Color.navy; }
      void paint(Color color) => print(color.name);
      void main() => paint(.red);
      enum Color { crimson, navy; static export Colors; }
    expect:
      diagnostics:
        - at: static export Colors
          kind: syntax
        - at: paint(.red)
          kind: undefined-member
          optional: true
    under:
      static-exports:
        title: One export makes a whole palette serve shorthands
        rules: [exported-members]
        stdout: |
          crimson
        desugared: |
          abstract final class Colors { static const red = Color.crimson, blue = Color.navy; }
          void paint(Color color) => print(color.name);
          void main() => paint(Colors.red);
          enum Color { crimson, navy }
      static-extensions:
        title: Static extensions have no way to forward a whole palette
        rules: [clause-required]
        control: The export is a syntax error with the flag off too.
        diagnostics:
          - at: static export Colors
            kind: syntax
          - at: paint(.red)
            kind: undefined-member
            optional: true
      default-scopes:
        title: Default scopes have no way to forward a palette for all parameters
        rules: [clause-required]
        control: The export is a syntax error with the flag off too.
        diagnostics:
          - at: static export Colors
            kind: syntax
          - at: paint(.red)
            kind: undefined-member
            optional: true

  - id: clause-serves-one-parameter
    title: A clause serves its own parameter, and no other use of the type
    rules: [context-fallback]
    needs: [default-scopes]
    source: |
      enum Color { crimson, navy }
      abstract final class Colors { static const red = Color.crimson, blue = Color.navy; }
      void paint(Color color in Colors) => print(color.name);
      void main() {
        paint(.red);
        Color saved = .blue;
      }
    expect:
      diagnostics:
        - at: saved = .blue
          kind: undefined-member

  - id: export-serves-every-context
    title: An export serves every use of the type, patterns and exhaustiveness included
    rules: [exported-members]
    needs: [static-exports]
    source: |
      enum Color { crimson, navy; static export Colors; }
      abstract final class Colors { static const red = Color.crimson, blue = Color.navy; }
      void paint(Color color) => print(color.name);
      void main() {
        paint(.red);
        Color saved = .blue;
        print(saved == .blue);
        print(switch (saved) { .red => 'warm', .blue => 'cold' });
      }
    expect:
      stdout: |
        crimson
        true
        cold
    desugared: |
      enum Color { crimson, navy }
      abstract final class Colors { static const red = Color.crimson, blue = Color.navy; }
      void paint(Color color) => print(color.name);
      void main() {
        paint(Colors.red);
        Color saved = Colors.blue;
        print(saved == Colors.blue);
        print(switch (saved) { Colors.red => 'warm', Colors.blue => 'cold' });
      }

  - id: three-ways-at-once
    title: A clause comes before an export, and an export before an injected static
    rules: [export-precedence]
    needs: [static-exports, static-extensions, default-scopes]
    source: |
      class Color {
        static export Colors;
        final String from;
        const Color(this.from);
      }
      abstract final class Colors { static const red = Color('export'); }
      abstract final class Brand { static const red = Color('clause'); }
      extension More on Color { static const red = Color('extension'), teal = Color('extension'); }
      void paint(Color first in Brand, Color second, Color third) =>
          print([first.from, second.from, third.from]);
      void main() => paint(.red, .red, .teal);
    expect:
      stdout: |
        [clause, export, extension]
    desugared: |
      class Color {
        final String from;
        const Color(this.from);
      }
      abstract final class Colors { static const red = Color('export'); }
      abstract final class Brand { static const red = Color('clause'); }
      extension More on Color { static const red = Color('extension'), teal = Color('extension'); }
      void paint(Color first, Color second, Color third) =>
          print([first.from, second.from, third.from]);
      void main() => paint(Brand.red, Colors.red, More.teal);

  - id: subclass-constructor-not-exported
    title: A clause reaches a subclass's constructor, and an export does not
    rules: [constructors-not-exported]
    needs: [static-exports, default-scopes]
    source: |
      abstract class Spacing { static export Insets; }
      class Insets implements Spacing {
        Insets.all(int width);
        static final zero = Insets.all(0);
      }
      void withClause(Spacing spacing in Insets) {}
      void withExport(Spacing spacing) {}
      void main() {
        withClause(.all(8));
        withExport(.zero);
        withExport(.all(8));
      }
    expect:
      diagnostics:
        - at: withExport(.all(8))
          kind: undefined-member

  - id: export-from-extension
    title: With static extensions a user forwards a palette to a type of another library
    rules: [export-in-extension]
    needs: [static-exports, static-extensions]
    source: |
      import 'paint.dart';
      abstract final class Colors { static const red = Color.crimson; }
      extension Palette on Color { static export Colors; }
      void main() {
        paint(.red);
        paint(Palette.red);
      }
    files:
      paint.dart: |
        enum Color { crimson, navy }
        void paint(Color color) => print(color.name);
    expect:
      stdout: |
        crimson
        crimson
    desugared: |
      import 'paint.dart';
      abstract final class Colors { static const red = Color.crimson; }
      void main() {
        paint(Colors.red);
        paint(Colors.red);
      }

  - id: exports-fill-a-scope
    title: Exports join two palettes into the scope of one clause
    rules: [exported-members]
    needs: [static-exports, default-scopes]
    source: |
      abstract final class Short { static const blink = 100; }
      abstract final class Long { static const nap = 9000; }
      abstract final class Delays { static export Short; static export Long; }
      void wait(int millis in Delays) => print(millis);
      void main() {
        wait(.blink);
        wait(.nap);
      }
    expect:
      stdout: |
        100
        9000
    desugared: |
      abstract final class Short { static const blink = 100; }
      abstract final class Long { static const nap = 9000; }
      void wait(int millis) => print(millis);
      void main() {
        wait(Short.blink);
        wait(Long.nap);
      }
