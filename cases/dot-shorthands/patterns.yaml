# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: switch-statement
    title: Shorthand cases match enum values and make a switch statement exhaustive
    rules: [constant-patterns, exhaustiveness]
    source: |
      enum Light { red, amber, green }
      String advice(Light light) {
        switch (light) {
          case .red:
          case .amber:
            return 'stop';
          case .green:
            return 'go';
        }
      }
      void main() => print(Light.values.map(advice).toList());
    expect:
      stdout: |
        [stop, stop, go]
    desugared: |
      enum Light { red, amber, green }
      String advice(Light light) {
        switch (light) {
          case Light.red:
          case Light.amber:
            return 'stop';
          case Light.green:
            return 'go';
        }
      }
      void main() => print(Light.values.map(advice).toList());

  - id: if-case-with-alternatives
    title: Each side of an or-pattern is looked up in the matched type
    rules: [constant-patterns]
    source: |
      enum Day { friday, saturday, sunday }
      void main() {
        for (final day in Day.values) {
          if (day case .saturday || .sunday) print(day);
        }
      }
    expect:
      stdout: |
        Day.saturday
        Day.sunday
    desugared: |
      enum Day { friday, saturday, sunday }
      void main() {
        for (final day in Day.values) {
          if (day case Day.saturday || Day.sunday) print(day);
        }
      }

  - id: record-and-object-subpatterns
    title: A subpattern is looked up in the type of its field
    rules: [constant-patterns]
    source: |
      enum Size { small, large }
      enum Gap { large, small }
      class Tile {
        final Gap gap;
        Tile(this.gap);
      }
      String describe((Size, Tile) value) => switch (value) {
        (.small, Tile(gap: .small)) => 'both small',
        (.small, _) => 'small size',
        _ => 'large size',
      };
      void main() {
        print(describe((Size.small, Tile(Gap.small))));
        print(describe((Size.small, Tile(Gap.large))));
      }
    expect:
      stdout: |
        both small
        small size
    desugared: |
      enum Size { small, large }
      enum Gap { large, small }
      class Tile {
        final Gap gap;
        Tile(this.gap);
      }
      String describe((Size, Tile) value) => switch (value) {
        (Size.small, Tile(gap: Gap.small)) => 'both small',
        (Size.small, _) => 'small size',
        _ => 'large size',
      };
      void main() {
        print(describe((Size.small, Tile(Gap.small))));
        print(describe((Size.small, Tile(Gap.large))));
      }

  - id: list-and-map-subpatterns
    title: Elements, keys and values in a pattern are looked up in the collection's type arguments
    rules: [constant-patterns]
    source: |
      enum Day { first, last }
      enum Shift { first, last }
      void main() {
        final rota = {Day.first: [Shift.last, Shift.first]};
        if (rota case {.first: [.first, ...]}) print('starts with first');
        if (rota case {.first: [.last, ...]}) print('starts with last');
      }
    expect:
      stdout: |
        starts with last
    desugared: |
      enum Day { first, last }
      enum Shift { first, last }
      void main() {
        final rota = {Day.first: [Shift.last, Shift.first]};
        if (rota case {Day.first: [Shift.first, ...]}) print('starts with first');
        if (rota case {Day.first: [Shift.last, ...]}) print('starts with last');
      }

  - id: cast-pattern
    title: A cast pattern gives its subpattern the cast's type
    rules: [constant-patterns]
    source: |
      enum Light { red, green }
      bool isRed(Object value) => switch (value) {
        .red as Light => true,
        _ => false,
      };
      void main() => print([isRed(Light.red), isRed(Light.green)]);
    expect:
      stdout: |
        [true, false]
    desugared: |
      enum Light { red, green }
      bool isRed(Object value) => switch (value) {
        Light.red as Light => true,
        _ => false,
      };
      void main() => print([isRed(Light.red), isRed(Light.green)]);

  - id: constant-object-pattern
    title: const .id(…) and const .new(…) are patterns
    rules: [constant-patterns, constants]
    source: |
      class Point {
        final int x, y;
        const Point(this.x, this.y);
        const Point.diagonal(int n) : this(n, n);
      }
      String describe(Point point) => switch (point) {
        const .new(0, 1) => 'up',
        const .diagonal(1) => 'diagonal',
        _ => 'elsewhere',
      };
      void main() => print(const [Point(1, 1), Point(0, 1), Point(1, 0)].map(describe).toList());
    expect:
      stdout: |
        [diagonal, up, elsewhere]
    desugared: |
      class Point {
        final int x, y;
        const Point(this.x, this.y);
        const Point.diagonal(int n) : this(n, n);
      }
      String describe(Point point) => switch (point) {
        const Point.new(0, 1) => 'up',
        const Point.diagonal(1) => 'diagonal',
        _ => 'elsewhere',
      };
      void main() => print(const [Point(1, 1), Point(0, 1), Point(1, 0)].map(describe).toList());

  - id: parenthesised-constant-pattern
    title: The expression in const (…) has the matched type as its context
    rules: [constant-patterns, passed-on-contexts]
    source: |
      enum Side { left, right }
      const mirrored = true;
      bool leads(Side side) => switch (side) {
        const (mirrored ? .right : .left) => true,
        _ => false,
      };
      void main() => print([leads(Side.left), leads(Side.right)]);
    expect:
      stdout: |
        [false, true]
    desugared: |
      enum Side { left, right }
      const mirrored = true;
      bool leads(Side side) => switch (side) {
        const (mirrored ? Side.right : Side.left) => true,
        _ => false,
      };
      void main() => print([leads(Side.left), leads(Side.right)]);

  - id: pattern-has-to-be-constant
    title: A static final variable is no constant pattern
    rules: [constant-patterns]
    source: |
      class Level {
        const Level();
        static const low = Level();
        static final high = Level();
      }
      void check(Level level) {
        if (level case .low) print('low');
        if (level case .high) print('high');
      }
      void main() {}
    expect:
      diagnostics:
        - at: case .high
          kind: [not-constant, constant-evaluation]

  - id: matched-type-is-object
    title: An earlier case gives no context to a later one
    rules: [constant-patterns, only-that-declaration]
    source: |
      enum Light { red, green }
      String advice(Object light) => switch (light) {
        Light.red => 'stop',
        .green => 'go',
        _ => 'wait',
      };
      void main() {}
    expect:
      diagnostics:
        - at: ".green => 'go'"
          kind: undefined-member

  - id: sealed-subtypes-are-not-searched
    title: A sealed type does not offer the values of an enum that implements it
    rules: [constant-patterns, only-that-declaration]
    source: |
      sealed class Key {}
      enum Arrow implements Key { up, down }
      void press(Key key) {
        if (key case .up) print('up');
      }
      void main() {}
    expect:
      diagnostics:
        - at: case .up
          kind: undefined-member

  - id: equality-patterns
    title: Patterns with == and != look in the matched type
    rules: [relational-patterns]
    source: |
      enum Light { red, amber, green }
      String advice(Light light) => switch (light) {
        == .red => 'stop',
        != .green => 'slow',
        _ => 'go',
      };
      void main() => print(Light.values.map(advice).toList());
    expect:
      stdout: |
        [stop, slow, go]
    desugared: |
      enum Light { red, amber, green }
      String advice(Light light) => switch (light) {
        == Light.red => 'stop',
        != Light.green => 'slow',
        _ => 'go',
      };
      void main() => print(Light.values.map(advice).toList());

  - id: ordering-pattern
    title: A pattern with < looks in the operator's parameter type
    rules: [relational-patterns]
    disputed:
      text: >-
        The specification looks in the operator's parameter type. Dart's front ends look in the matched type, and co19 expects that.
      url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#patterns
    source: |
      class Limit {
        final int value;
        const Limit(this.value);
        static const safe = Limit(50);
      }
      class Speed {
        final int value;
        const Speed(this.value);
        static const safe = Limit(0);
        bool operator <(Limit limit) => value < limit.value;
      }
      void main() {
        for (final speed in [Speed(30), Speed(70)]) {
          if (speed case < .safe) print(speed.value);
        }
      }
    expect:
      stdout: |
        30
    desugared: |
      class Limit {
        final int value;
        const Limit(this.value);
        static const safe = Limit(50);
      }
      class Speed {
        final int value;
        const Speed(this.value);
        static const safe = Limit(0);
        bool operator <(Limit limit) => value < limit.value;
      }
      void main() {
        for (final speed in [Speed(30), Speed(70)]) {
          if (speed case < Limit.safe) print(speed.value);
        }
      }

  - id: ordering-pattern-on-double
    title: A pattern with < on a double looks in num, which has no infinity
    rules: [relational-patterns]
    disputed:
      text: >-
        The specification looks in the operator's parameter type. Dart's front ends look in the matched type, and co19 expects that.
      url: https://github.com/dart-lang/language/blob/main/accepted/3.10/dot-shorthands/feature-specification.md#patterns
    source: |
      void check(double value) {
        if (value case == .infinity) print('infinite');
        if (value case < .infinity) print('less');
      }
      void main() {}
    expect:
      diagnostics:
        - at: < .infinity
          kind: undefined-member

  - id: equality-pattern-has-to-be-constant
    title: The operand of an equality pattern has to be constant
    rules: [relational-patterns, constants]
    source: |
      enum Light { red, green }
      void check(Light light) {
        if (light case == .values.first) print('first');
      }
      void main() {}
    expect:
      diagnostics:
        - at: '.values.first'
          kind: [not-constant, constant-evaluation]

  - id: missing-value
    title: A switch whose shorthand cases leave out a value is not exhaustive
    rules: [exhaustiveness]
    source: |
      enum Light { red, amber, green }
      String advice(Light light) => switch (light) {
        .red => 'stop',
        .green => 'go',
      };
      void main() {}
    expect:
      diagnostics:
        - at: switch (light)
          kind: non-exhaustive

  - id: constant-alias-covers-its-value
    title: A static constant covers the enum value that it stands for
    rules: [exhaustiveness, union-contexts]
    source: |
      enum Light {
        red, green;
        static const safest = red;
      }
      String advice(Light? light) => switch (light) {
        .safest => 'stop',
        .green => 'go',
        null => 'look',
      };
      void main() => print([Light.red, Light.green, null].map(advice).toList());
    expect:
      stdout: |
        [stop, go, look]
    desugared: |
      enum Light {
        red, green;
        static const safest = red;
      }
      String advice(Light? light) => switch (light) {
        Light.safest => 'stop',
        Light.green => 'go',
        null => 'look',
      };
      void main() => print([Light.red, Light.green, null].map(advice).toList());

  - id: null-is-not-covered
    title: Shorthands for every value do not cover a nullable enum
    rules: [exhaustiveness]
    source: |
      enum Light { red, green }
      void obey(Light? light) {
        switch (light) {
          case .red || .green:
            print('lit');
        }
      }
      void main() {}
    expect:
      diagnostics:
        - at: switch (light)
          kind: non-exhaustive
