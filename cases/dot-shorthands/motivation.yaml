# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: full-name-and-constant-alias
    title: Without a shorthand, a value needs its enum's name or a constant in scope
    rules: [dot-required]
    source: |
      enum Heading { north, east, south, west }
      const east = Heading.east;
      void main() {
        const open = <Heading>{Heading.north, east};
        print(open);
      }
    expect:
      stdout: |
        {Heading.north, Heading.east}

  - id: bare-name-ignores-context
    title: A name without a dot is not looked up in the context type
    rules: [dot-required]
    source: |
      enum Heading { north, east }
      void main() {
        Heading heading = east;
        print(heading);
      }
    expect:
      diagnostics:
        - at: east;
          kind: undefined-name

  - id: set-of-enum-values
    title: A set of enum values needs the enum's name only once
    rules: [collection-contexts, argument-contexts]
    needs: [dot-shorthands]
    source: |
      enum Heading { north, east, south, west }
      const open = <Heading>{.north, .east, .west};
      void main() {
        print(open);
        print(open.contains(Heading.south));
        print(open.union({.south}));
      }
    expect:
      stdout: |
        {Heading.north, Heading.east, Heading.west}
        false
        {Heading.north, Heading.east, Heading.west, Heading.south}
    desugared: |
      enum Heading { north, east, south, west }
      const open = <Heading>{Heading.north, Heading.east, Heading.west};
      void main() {
        print(open);
        print(open.contains(Heading.south));
        print(open.union({Heading.south}));
      }

  - id: object-parameter-of-a-typed-set
    title: Set.contains takes any object, so its argument is not looked up in the element type
    rules: [argument-contexts, only-that-declaration]
    needs: [dot-shorthands]
    source: |
      enum Heading { north, east }
      void main() {
        final open = <Heading>{.north};
        open.add(.east);
        print(open.contains(.east));
      }
    expect:
      diagnostics:
        - at: contains(.east)
          kind: undefined-member

  - id: layout-arguments
    title: Each named argument finds the same name in its own parameter's type
    rules: [argument-contexts]
    needs: [dot-shorthands]
    source: |
      enum Along { start, center }
      enum Across { center, stretch }
      class Stack {
        final Along along;
        final Across? across;
        Stack({required this.along, this.across});
      }
      void main() {
        final stack = Stack(across: .center, along: .center);
        print('${stack.along} ${stack.across}');
      }
    expect:
      stdout: |
        Along.center Across.center
    desugared: |
      enum Along { start, center }
      enum Across { center, stretch }
      class Stack {
        final Along along;
        final Across? across;
        Stack({required this.along, this.across});
      }
      void main() {
        final stack = Stack(across: Across.center, along: Along.center);
        print('${stack.along} ${stack.across}');
      }

  - id: subclass-constructor-is-not-found
    title: A parameter of an abstract type does not offer the constructors of its subclass
    rules: [only-that-declaration]
    needs: [dot-shorthands]
    source: |
      abstract class Spacing {}
      class Insets extends Spacing {
        Insets.all(int width);
      }
      void exact(Insets padding) {}
      void general(Spacing padding) {}
      void main() {
        exact(.all(8));
        general(.all(8));
      }
    expect:
      diagnostics:
        - at: general(.all(8))
          kind: undefined-member

  - id: supertype-forwards-to-subclass
    title: A redirecting factory makes a subclass's constructor available to shorthands
    rules: [constructors, only-that-declaration]
    needs: [dot-shorthands]
    source: |
      abstract class Spacing {
        const factory Spacing.all(int width) = Insets.all;
      }
      class Insets implements Spacing {
        final int width;
        const Insets.all(this.width);
        String toString() => 'Insets($width)';
      }
      void pad(Spacing padding) => print(padding);
      void main() => pad(.all(8));
    expect:
      stdout: |
        Insets(8)
    desugared: |
      abstract class Spacing {
        const factory Spacing.all(int width) = Insets.all;
      }
      class Insets implements Spacing {
        final int width;
        const Insets.all(this.width);
        String toString() => 'Insets($width)';
      }
      void pad(Spacing padding) => print(padding);
      void main() => pad(Spacing.all(8));

  - id: widened-parameter-breaks-callers
    title: Widening a parameter from an enum to its interface breaks a shorthand argument
    rules: [only-that-declaration]
    needs: [dot-shorthands]
    source: |
      abstract interface class Sized {}
      enum Preset implements Sized { small, large }
      void before(Preset size) {}
      void after(Sized size) {}
      void main() {
        before(.small);
        after(Preset.small);
        after(.small);
      }
    expect:
      diagnostics:
        - at: after(.small)
          kind: undefined-member

  - id: widened-parameter-changes-meaning
    title: Widening a parameter from double to num silently selects another parse
    rules: [only-that-declaration, static-access]
    needs: [dot-shorthands]
    source: |
      void before(double amount) => print(amount);
      void after(num amount) => print(amount);
      void main() {
        before(.parse('3'));
        after(.parse('3'));
      }
    expect:
      stdout: |
        3.0
        3
    desugared: |
      void before(double amount) => print(amount);
      void after(num amount) => print(amount);
      void main() {
        before(double.parse('3'));
        after(num.parse('3'));
      }

  - id: palette-class-is-not-searched
    title: Values kept in a separate palette class are out of a shorthand's reach
    rules: [only-that-declaration]
    needs: [dot-shorthands]
    source: |
      class Color {
        const Color();
      }
      abstract final class Palette {
        static const Color amber = Color();
      }
      void fill(Color color) {}
      void main() => fill(.amber);
    expect:
      diagnostics:
        - at: fill(.amber)
          kind: undefined-member
    under:
      default-scopes:
        title: Default scopes do not find a palette that no clause names
        rules: [default-scopes/context-fallback]
        control: A parameter without a clause keeps its meaning.
        diagnostics:
          - at: fill(.amber)
            kind: undefined-member
