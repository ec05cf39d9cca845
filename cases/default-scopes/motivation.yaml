# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: palette-by-full-name
    title: Today a value from a palette class needs the palette's name
    rules: [clause-required]
    source: |
      class Color {
        final String name;
        const Color(this.name);
      }
      abstract final class Palette {
        static const amber = Color('amber');
      }
      void fill(Color color) => print(color.name);
      void main() => fill(Palette.amber);
    expect:
      stdout: |
        amber
    under:
      default-scopes:
        title: Default scopes leave a call with a full name alone
        rules: [no-constraint]
        needs: [dot-shorthands]
        control: The program has neither a clause nor a shorthand.
        stdout: |
          amber
        desugared: |
          class Color {
            final String name;
            const Color(this.name);
          }
          abstract final class Palette {
            static const amber = Color('amber');
          }
          void fill(Color color) => print(color.name);
          void main() => fill(Palette.amber);

  - id: wrapper-type-as-scope
    title: Today a parameter gets names of its own through an extension type, which shuts out plain values
    rules: [clause-required]
    needs: [dot-shorthands, extension-types]
    source: |
      extension type const Retries(int count) {
        static const few = Retries(3);
      }
      void fetch(Retries retries) {}
      void main() {
        fetch(.few);
        fetch(.new(5));
        fetch(7);
      }
    expect:
      diagnostics:
        - at: fetch(7)
          kind: type-mismatch

  - id: palette-clause
    title: Today a parameter cannot name a scope
    rules: [clause-required]
    source: |
      class Color {
        final String name;
        const Color(this.name);
      }
      abstract final class Palette {
        static const amber = Color('amber');
      }
      void main() => fill(Palette.amber);
      void fill(Color color in Palette) => print(color.name);
    expect:
      diagnostics:
        - at: color in Palette
          kind: syntax
    under:
      default-scopes:
        title: With default scopes a parameter may name one, and full names still work
        rules: [parameter-clause, no-constraint]
        needs: [dot-shorthands]
        stdout: |
          amber
        desugared: |
          class Color {
            final String name;
            const Color(this.name);
          }
          abstract final class Palette {
            static const amber = Color('amber');
          }
          void main() => fill(Palette.amber);
          void fill(Color color) => print(color.name);

  - id: palette-shorthand
    title: A clause makes a palette's values available as shorthands
    rules: [parameter-clause]
    needs: [dot-shorthands, default-scopes]
    source: |
      class Color {
        final String name;
        const Color(this.name);
        static const amber = Color('from Color');
      }
      abstract final class Palette {
        static const amber = Color('from Palette');
      }
      void fill(Color color in Palette) => print(color.name);
      void main() => fill(.amber);
    expect:
      stdout: |
        from Palette
    desugared: |
      class Color {
        final String name;
        const Color(this.name);
        static const amber = Color('from Color');
      }
      abstract final class Palette {
        static const amber = Color('from Palette');
      }
      void fill(Color color) => print(color.name);
      void main() => fill(Palette.amber);

  - id: subclass-as-scope
    title: A clause gives a parameter of an abstract type the constructors of a subclass
    rules: [parameter-clause]
    needs: [dot-shorthands, default-scopes]
    source: |
      abstract class Spacing {}
      class Insets extends Spacing {
        final int x, y;
        Insets(this.x, this.y);
        Insets.all(int width) : this(width, width);
        String toString() => 'Insets($x, $y)';
      }
      void pad({required Spacing padding in Insets}) => print(padding);
      void main() {
        pad(padding: .all(8));
        pad(padding: .new(1, 2));
      }
    expect:
      stdout: |
        Insets(8, 8)
        Insets(1, 2)
    desugared: |
      abstract class Spacing {}
      class Insets extends Spacing {
        final int x, y;
        Insets(this.x, this.y);
        Insets.all(int width) : this(width, width);
        String toString() => 'Insets($x, $y)';
      }
      void pad({required Spacing padding}) => print(padding);
      void main() {
        pad(padding: Insets.all(8));
        pad(padding: Insets.new(1, 2));
      }

  - id: names-for-integers
    title: Two int parameters each have their own named values
    rules: [parameter-clause]
    needs: [dot-shorthands, default-scopes]
    source: |
      abstract final class Retries {
        static const standard = 3;
      }
      abstract final class Ports {
        static const standard = 443;
      }
      void connect(int port in Ports, int retries in Retries) => print('$port $retries');
      void main() => connect(.standard, .standard);
    expect:
      stdout: |
        443 3
    desugared: |
      abstract final class Retries {
        static const standard = 3;
      }
      abstract final class Ports {
        static const standard = 443;
      }
      void connect(int port, int retries) => print('$port $retries');
      void main() => connect(Ports.standard, Retries.standard);

  - id: widened-parameter-keeps-callers
    title: A parameter that is widened keeps its shorthand callers by naming the old enum
    rules: [parameter-clause, scope-kinds]
    needs: [dot-shorthands, default-scopes]
    source: |
      abstract interface class Sized {}
      enum Preset implements Sized { small, large }
      void resize(Sized size in Preset) => print(size);
      void main() => resize(.large);
    expect:
      stdout: |
        Preset.large
    desugared: |
      abstract interface class Sized {}
      enum Preset implements Sized { small, large }
      void resize(Sized size) => print(size);
      void main() => resize(Preset.large);
