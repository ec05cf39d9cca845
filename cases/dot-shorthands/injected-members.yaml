# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: extension-static
    title: A static member of an extension is not found through its on-type
    rules: [only-that-declaration]
    source: |
      class Color {
        final String name;
        const Color(this.name);
      }
      extension Brand on Color {
        static const teal = Color('teal');
      }
      void fill(Color color) => print(color.name);
      void main() => fill(.teal);
    expect:
      diagnostics:
        - at: fill(.teal)
          kind: undefined-member
    under:
      static-extensions:
        title: With static extensions, a shorthand finds an extension's static member
        rules: [injected-members]
        stdout: |
          teal
        desugared: |
          class Color {
            final String name;
            const Color(this.name);
          }
          extension Brand on Color {
            static const teal = Color('teal');
          }
          void fill(Color color) => print(color.name);
          void main() => fill(Brand.teal);
      static-extension-declarations:
        title: With separate static extension declarations, a plain extension adds nothing to find
        rules: [injected-members]
        control: Only a static extension declaration injects members under this design.
        diagnostics:
          - at: fill(.teal)
            kind: undefined-member

  - id: static-extension-declaration
    title: A shorthand finds the members of a static extension declaration
    rules: [injected-members]
    needs: [static-extension-declarations]
    source: |
      static extension Limits on int {
        static const byteMax = 255;
      }
      void main() {
        int limit = .byteMax;
        print([limit, limit == .byteMax]);
      }
    expect:
      stdout: |
        [255, true]
    desugared: |
      extension Limits on int {
        static const byteMax = 255;
      }
      void main() {
        int limit = Limits.byteMax;
        print([limit, limit == Limits.byteMax]);
      }

  - id: injected-constructor
    title: An injected factory gives a supertype the constructor of its subclass
    rules: [injected-members, constructors]
    needs: [static-extensions]
    source: |
      abstract class Spacing {}
      class Insets extends Spacing {
        final int width;
        Insets.all(this.width);
        String toString() => 'Insets($width)';
      }
      extension Shortcuts on Spacing {
        factory Spacing.all(int width) => Insets.all(width);
      }
      void pad(Spacing padding) => print(padding);
      void main() => pad(.all(8));
    expect:
      stdout: |
        Insets(8)
    desugared: |
      abstract class Spacing {}
      class Insets extends Spacing {
        final int width;
        Insets.all(this.width);
        String toString() => 'Insets($width)';
      }
      Spacing spacingAll(int width) => Insets.all(width);
      void pad(Spacing padding) => print(padding);
      void main() => pad(spacingAll(8));

  - id: own-member-before-injected
    title: A shorthand prefers the declaration's own member to an injected one
    rules: [injected-members]
    needs: [static-extensions]
    source: |
      class Color {
        final String origin;
        const Color(this.origin);
        static const red = Color('class');
      }
      extension Brand on Color {
        static const red = Color('extension');
        static const teal = Color('extension');
      }
      void main() {
        List<Color> colors = [.red, .teal];
        print([for (final color in colors) color.origin]);
      }
    expect:
      stdout: |
        [class, extension]
    desugared: |
      class Color {
        final String origin;
        const Color(this.origin);
        static const red = Color('class');
      }
      extension Brand on Color {
        static const red = Color('extension');
        static const teal = Color('extension');
      }
      void main() {
        List<Color> colors = [Color.red, Brand.teal];
        print([for (final color in colors) color.origin]);
      }

  - id: two-injected-members
    title: A shorthand that two extensions could serve is ambiguous
    rules: [injected-members]
    needs: [static-extensions]
    source: |
      class Color {}
      extension Day on Color {
        static Color get accent => Color();
      }
      extension Night on Color {
        static Color get accent => Color();
      }
      void main() {
        Color color = .accent;
      }
    expect:
      diagnostics:
        - at: '.accent'
          kind: ambiguous-extension

  - id: injected-member-needs-its-import
    title: An injected member is found only if its extension is imported
    rules: [injected-members]
    needs: [static-extensions]
    source: |
      import 'brand.dart' hide Retired;
      void main() {
        fill(.teal);
        fill(.mauve);
      }
    files:
      brand.dart: |
        class Color {}
        extension Brand on Color {
          static Color get teal => Color();
        }
        extension Retired on Color {
          static Color get mauve => Color();
        }
        void fill(Color color) {}
    expect:
      diagnostics:
        - at: fill(.mauve)
          kind: undefined-member

  - id: injected-constant-in-pattern
    title: An injected constant is a pattern and covers its enum value
    rules: [injected-members, exhaustiveness]
    needs: [static-extensions]
    source: |
      enum Light { red, green }
      extension Meaning on Light {
        static const stop = Light.red;
      }
      String advice(Light light) => switch (light) {
        .stop => 'wait',
        .green => 'walk',
      };
      void main() => print(Light.values.map(advice).toList());
    expect:
      stdout: |
        [wait, walk]
    desugared: |
      enum Light { red, green }
      extension Meaning on Light {
        static const stop = Light.red;
      }
      String advice(Light light) => switch (light) {
        Meaning.stop => 'wait',
        Light.green => 'walk',
      };
      void main() => print(Light.values.map(advice).toList());

  - id: enum-by-name
    title: An enum is parsed today through its values
    rules: [selector-chain]
    source: |
      enum Size { small, large }
      Size read(String text) => .values.byName(text);
      void main() {
        print(read('large'));
        read('huge');
      }
    expect:
      stdout: |
        Size.large
      throws:
        type: ArgumentError
    desugared: |
      enum Size { small, large }
      Size read(String text) => Size.values.byName(text);
      void main() {
        print(read('large'));
        read('huge');
      }

  - id: enum-parse
    title: An enum has no parse for a shorthand to find
    rules: [only-that-declaration]
    source: |
      enum Size { small, large }
      void main() {
        Size size = .parse('large');
        print(size);
      }
    expect:
      diagnostics:
        - at: ".parse('large')"
          kind: undefined-member
    under:
      enum-parse:
        title: With enum parsing, .parse finds the enum's generated method
        rules: [injected-members]
        stdout: |
          Size.large
        desugared: |
          enum Size { small, large }
          void main() {
            Size size = Size.values.byName('large');
            print(size);
          }

  - id: enum-try-parse
    title: A generated tryParse works as a shorthand before ??
    rules: [injected-members, passed-on-contexts]
    needs: [enum-parse]
    source: |
      enum Size { small, large }
      Size read(String text) => .tryParse(text) ?? .small;
      void main() => print([read('Size.large'), read('huge')]);
    expect:
      stdout: |
        [Size.large, Size.small]
    desugared: |
      enum Size { small, large }
      Size? tryParseSize(String text) {
        for (final size in Size.values) {
          if (text == size.name || text == 'Size.${size.name}') return size;
        }
        return null;
      }
      Size read(String text) => tryParseSize(text) ?? Size.small;
      void main() => print([read('Size.large'), read('huge')]);

  - id: static-beside-instance-member
    title: A shorthand finds the static member where an instance member shares its name
    rules: [static-access]
    needs: [static-instance-same-name]
    source: |
      class Vector {
        final String origin;
        Vector(this.origin);
        static Vector get unit => Vector('static');
        Vector get unit => Vector('$origin, instance');
      }
      void main() {
        Vector vector = .unit.unit;
        print(vector.origin);
      }
    expect:
      stdout: |
        static, instance
    desugared: |
      class Vector {
        final String origin;
        Vector(this.origin);
        static Vector get unitStatic => Vector('static');
        Vector get unit => Vector('$origin, instance');
      }
      void main() {
        Vector vector = Vector.unitStatic.unit;
        print(vector.origin);
      }

  - id: context-null
    title: The context Null denotes the class Null, which a static extension can fill
    rules: [injected-members, denoted-declaration]
    needs: [static-extensions]
    source: |
      extension Nothing on Null {
        static Null get traced {
          print('traced');
          return null;
        }
      }

      void main() {
        Null value = .traced;
        print(value);
      }
    expect:
      stdout: |
        traced
        null
    desugared: |
      extension Nothing on Null {
        static Null get traced {
          print('traced');
          return null;
        }
      }

      void main() {
        Null value = Nothing.traced;
        print(value);
      }
