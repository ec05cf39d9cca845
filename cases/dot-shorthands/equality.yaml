# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: equals-and-not-equals
    title: The right operand of == and != is looked up in the left operand's type
    rules: [equality]
    source: |
      enum Heading { north, south }
      enum Pole { north, south }
      void main() {
        print([Heading.north == .north, Heading.north == .south]);
        print([Pole.north != .north, Pole.north != .south]);
      }
    expect:
      stdout: |
        [true, false]
        [false, true]
    desugared: |
      enum Heading { north, south }
      enum Pole { north, south }
      void main() {
        print([Heading.north == Heading.north, Heading.north == Heading.south]);
        print([Pole.north != Pole.north, Pole.north != Pole.south]);
      }

  - id: nullable-left-operand
    title: A nullable left operand offers the members of its base type
    rules: [equality, union-contexts]
    source: |
      enum Heading { north, south }
      bool isNorth(Heading? heading) => heading == .north;
      void main() => print([isNorth(null), isNorth(Heading.north)]);
    expect:
      stdout: |
        [false, true]
    desugared: |
      enum Heading { north, south }
      bool isNorth(Heading? heading) => heading == Heading.north;
      void main() => print([isNorth(null), isNorth(Heading.north)]);

  - id: promoted-left-operand
    title: A promoted left operand offers the members of its promoted type
    rules: [equality]
    source: |
      enum Heading { north, south }
      enum Pole { north, south }
      String describe(Object value) {
        if (value is Heading && value == .north) return 'heading';
        if (value is Pole && value == .north) return 'pole';
        return 'other';
      }
      void main() => print([Pole.north, Heading.north, Pole.south].map(describe).toList());
    expect:
      stdout: |
        [pole, heading, other]
    desugared: |
      enum Heading { north, south }
      enum Pole { north, south }
      String describe(Object value) {
        if (value is Heading && value == Heading.north) return 'heading';
        if (value is Pole && value == Pole.north) return 'pole';
        return 'other';
      }
      void main() => print([Pole.north, Heading.north, Pole.south].map(describe).toList());

  - id: chain-as-right-operand
    title: The right operand of == may be a whole chain
    rules: [equality, selector-chain]
    source: |
      enum Heading {
        north, south;
        Heading get opposite => values[1 - index];
      }
      void main() {
        print(Heading.south == .north.opposite);
        print(Heading.south == .values.first);
      }
    expect:
      stdout: |
        true
        false
    desugared: |
      enum Heading {
        north, south;
        Heading get opposite => values[1 - index];
      }
      void main() {
        print(Heading.south == Heading.north.opposite);
        print(Heading.south == Heading.values.first);
      }

  - id: right-operand-of-another-type
    title: The right operand of == need not have the type in which it is found
    rules: [equality, static-access]
    source: |
      class Probe {
        static const label = 'text';
        static List<T> wrap<T>(T value) => [value];
        bool operator ==(Object other) {
          print(other is List<int> Function(int) ? 'wrap for int' : other);
          return false;
        }
      }
      void main() {
        Probe() == .label;
        Probe() == .wrap<int>;
      }
    expect:
      stdout: |
        text
        wrap for int
    desugared: |
      class Probe {
        static const label = 'text';
        static List<T> wrap<T>(T value) => [value];
        bool operator ==(Object other) {
          print(other is List<int> Function(int) ? 'wrap for int' : other);
          return false;
        }
      }
      void main() {
        Probe() == Probe.label;
        Probe() == Probe.wrap<int>;
      }

  - id: equality-gives-no-type-arguments
    title: The left operand of == chooses the declaration but not its type arguments
    rules: [equality, inference]
    source: |
      class Box<T> {
        Box(T value);
        bool operator ==(Object other) {
          print(other.runtimeType);
          return false;
        }
      }
      void main() {
        Box<num>(1) == .new(2);
      }
    expect:
      stdout: |
        Box<int>
    desugared: |
      class Box<T> {
        Box(T value);
        bool operator ==(Object other) {
          print(other.runtimeType);
          return false;
        }
      }
      void main() {
        Box<num>(1) == Box.new(2);
      }

  - id: operator-parameter-is-ignored
    title: The parameter type of a user-defined == does not decide the lookup
    rules: [equality]
    source: |
      class Shape {
        static Circle get unit => Circle('Shape.unit');
        bool operator ==(covariant Circle other) {
          print(other.origin);
          return true;
        }
      }
      class Circle extends Shape {
        final String origin;
        Circle(this.origin);
        static Circle get unit => Circle('Circle.unit');
      }
      void main() {
        Shape() == .unit;
      }
    expect:
      stdout: |
        Shape.unit
    desugared: |
      class Shape {
        static Circle get unit => Circle('Shape.unit');
        bool operator ==(covariant Circle other) {
          print(other.origin);
          return true;
        }
      }
      class Circle extends Shape {
        final String origin;
        Circle(this.origin);
        static Circle get unit => Circle('Circle.unit');
      }
      void main() {
        Shape() == Shape.unit;
      }

  - id: shorthand-on-the-left
    title: The left operand of == gets nothing from the right
    rules: [equality-limits]
    source: |
      enum Heading { north, south }
      bool isNorth(Heading heading) => .north == heading;
      void main() {}
    expect:
      diagnostics:
        - at: '.north == heading'
          kind: undefined-member

  - id: parenthesised-right-operand
    title: A right operand in parentheses is no longer exactly a shorthand
    rules: [equality-limits]
    source: |
      enum Heading { north, south }
      bool isNorth(Heading heading) => heading == .north;
      bool isSouth(Heading heading) => heading == (.south);
      void main() {}
    expect:
      diagnostics:
        - at: (.south)
          kind: undefined-member

  - id: conditional-right-operand
    title: The left operand's type does not reach into a conditional on the right
    rules: [equality-limits]
    source: |
      enum Heading { north, south }
      bool matches(Heading heading, bool up) => heading == (up ? .north : Heading.south);
      void main() {}
    expect:
      diagnostics:
        - at: '? .north'
          kind: undefined-member

  - id: left-operand-of-type-object
    title: The static type of the left operand decides, not its value
    rules: [equality, only-that-declaration]
    source: |
      enum Heading { north, south }
      void main() {
        Object heading = Heading.north;
        print(heading == .north);
      }
    expect:
      diagnostics:
        - at: == .north
          kind: undefined-member

  - id: dynamic-left-operand
    title: A dynamic left operand offers nothing
    rules: [equality, no-declaration]
    source: |
      enum Heading { north, south }
      bool isNorth(dynamic heading) => heading == .north;
      void main() {}
    expect:
      diagnostics:
        - at: == .north
          kind: undefined-member

  - id: promoted-type-variable
    title: A type variable that is promoted to an enum still denotes no declaration
    rules: [equality, no-declaration]
    source: |
      enum Heading { north, south }
      bool isNorth<T>(T value) => value is Heading && value == .north;
      void main() {}
    expect:
      diagnostics:
        - at: == .north
          kind: undefined-member
