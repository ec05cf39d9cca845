# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: method-after-shorthand
    title: The context of the whole chain finds its head
    rules: [selector-chain]
    source: |
      void main() {
        int distance = .parse('-12').abs();
        double rounded = .parse('2.6').roundToDouble();
        print('$distance $rounded');
      }
    expect:
      stdout: |
        12 3.0
    desugared: |
      void main() {
        int distance = int.parse('-12').abs();
        double rounded = double.parse('2.6').roundToDouble();
        print('$distance $rounded');
      }

  - id: chain-through-other-types
    title: The head and the middle of a chain may have any type
    rules: [selector-chain]
    source: |
      enum Planet { mercury, venus, earth }
      void main() {
        Planet second = .values[1];
        Planet last = .values.reversed.first;
        print('$second $last');
      }
    expect:
      stdout: |
        Planet.venus Planet.earth
    desugared: |
      enum Planet { mercury, venus, earth }
      void main() {
        Planet second = Planet.values[1];
        Planet last = Planet.values.reversed.first;
        print('$second $last');
      }

  - id: chain-result-has-to-fit
    title: The end of a chain has to fit the context
    rules: [selector-chain]
    source: |
      enum Planet { mercury, venus }
      void main() {
        Planet planet = .venus.index;
      }
    expect:
      diagnostics:
        - at: '.venus.index'
          kind: type-mismatch

  - id: chain-looks-in-result-type
    title: A chain's head is not looked up in the type that would make the chain work
    rules: [selector-chain]
    source: |
      enum Planet { mercury, venus }
      void main() {
        String name = .venus.name;
      }
    expect:
      diagnostics:
        - at: '.venus.name'
          kind: undefined-member

  - id: null-aware-chain
    title: A null-aware selector skips the rest of a shorthand's chain
    rules: [selector-chain, union-contexts]
    source: |
      int? bits(String text) => .tryParse(text)?.abs().bitLength;
      void main() => print([bits('-5'), bits('five')]);
    expect:
      stdout: |
        [3, null]
    desugared: |
      int? bits(String text) => int.tryParse(text)?.abs().bitLength;
      void main() => print([bits('-5'), bits('five')]);

  - id: nullable-head
    title: A nullable head needs a check before the next selector
    rules: [selector-chain]
    source: |
      void main() {
        int checked = .tryParse('1')!.abs();
        int unchecked = .tryParse('2').abs();
      }
    expect:
      diagnostics:
        - at: ".tryParse('2').abs()"
          kind: nullable-receiver

  - id: nested-shorthands-in-a-chain
    title: Shorthands in a chain's arguments have their own contexts and run from left to right
    rules: [selector-chain, argument-contexts]
    source: |
      class Part {
        static Part get first {
          print('Part.first');
          return Part();
        }
      }
      class Kit {
        static Kit get first {
          print('Kit.first');
          return Kit();
        }
        Kit add(Part part) => this;
        Kit merge(Kit other) => this;
      }
      void main() {
        Kit kit = .first.add(.first).merge(.first);
      }
    expect:
      stdout: |
        Kit.first
        Part.first
        Kit.first
    desugared: |
      class Part {
        static Part get first {
          print('Part.first');
          return Part();
        }
      }
      class Kit {
        static Kit get first {
          print('Kit.first');
          return Kit();
        }
        Kit add(Part part) => this;
        Kit merge(Kit other) => this;
      }
      void main() {
        Kit kit = Kit.first.add(Part.first).merge(Kit.first);
      }

  - id: tear-off-in-a-chain
    title: A constructor or method tear-off can head a chain
    rules: [selector-chain, constructors]
    source: |
      class Tag {
        final String text;
        Tag(this.text);
        static Tag upper(String text) => Tag(text.toUpperCase());
      }
      extension on Tag Function(String) {
        Tag get sample => this('sample');
      }
      void main() {
        Tag first = .new.sample;
        Tag second = .upper.sample;
        print('${first.text} ${second.text}');
      }
    expect:
      stdout: |
        sample SAMPLE
    desugared: |
      class Tag {
        final String text;
        Tag(this.text);
        static Tag upper(String text) => Tag(text.toUpperCase());
      }
      extension on Tag Function(String) {
        Tag get sample => this('sample');
      }
      void main() {
        Tag first = Tag.new.sample;
        Tag second = Tag.upper.sample;
        print('${first.text} ${second.text}');
      }

  - id: selectors-after-const
    title: Selectors may follow a constant object creation
    rules: [selector-chain, constants]
    source: |
      class Count {
        final int value;
        const Count(this.value);
        Count get next => Count(value + 1);
      }
      void main() {
        Count count = const .new(1).next.next;
        print(count.value);
      }
    expect:
      stdout: |
        3
    desugared: |
      class Count {
        final int value;
        const Count(this.value);
        Count get next => Count(value + 1);
      }
      void main() {
        Count count = const Count.new(1).next.next;
        print(count.value);
      }

  - id: parenthesised-receiver
    title: Parentheses around a receiver cut it off from the chain's context
    rules: [chain-ends]
    source: |
      void main() {
        int whole = (.parse('-1').abs());
        int cut = (.parse('-2')).abs();
      }
    expect:
      diagnostics:
        - at: (.parse('-2'))
          kind: undefined-member

  - id: left-operand
    title: The left operand of + has no context
    rules: [chain-ends]
    source: |
      void main() {
        int right = 1 + .parse('2');
        int left = .parse('3') + 1;
      }
    expect:
      diagnostics:
        - at: ".parse('3') + 1"
          kind: undefined-member

  - id: negated-shorthand
    title: The operand of unary minus has no context
    rules: [chain-ends]
    source: |
      void main() {
        double lowest = -.infinity;
      }
    expect:
      diagnostics:
        - at: -.infinity
          kind: undefined-member

  - id: cast-operand
    title: Neither a cast nor the context around it gives the operand a context
    rules: [chain-ends]
    source: |
      enum Planet { mercury, venus }
      void main() {
        Planet planet = .venus as Planet;
      }
    expect:
      diagnostics:
        - at: '.venus as Planet'
          kind: undefined-member

  - id: new-after-a-value
    title: Only the head of a chain can be .new
    rules: [selector-chain, constructors]
    source: |
      class Point {
        static final origin = Point();
      }

      void main() {
        Point first = .new();
        Point second = .origin.new();
      }
    expect:
      diagnostics:
        - at: .origin.new()
          kind: [undefined-member, syntax]
