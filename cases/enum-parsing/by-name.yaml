# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: by-name-finds-the-value
    title: byName returns the value, with the enum as its static type
    rules: [by-name]
    source: |
      Type typeOf<T>(T value) => T;
      enum Level { low, high }
      void main() {
        var level = Level.values.byName('high');
        print('$level ${typeOf(level)}');
      }
    expect:
      stdout: |
        Level.high Level

  - id: by-name-is-case-sensitive
    title: byName tells names apart by case and throws for one that is not declared
    rules: [by-name]
    source: |
      enum Unit { mb, Mb }
      void main() {
        print(Unit.values.byName('Mb').index);
        print(Unit.values.byName('MB').index);
      }
    expect:
      stdout: |
        1
      throws:
        type: ArgumentError

  - id: by-name-rejects-to-string
    title: byName is not the inverse of toString
    rules: [by-name, name-index-string]
    source: |
      enum Level { low, high }
      void main() {
        var text = Level.low.toString();
        print(text);
        print(Level.values.byName(text));
      }
    expect:
      stdout: |
        Level.low
      throws:
        type: ArgumentError
    under:
      enum-parse:
        title: byName still rejects what parse accepts
        rules: [accepted-strings]
        control: The proposal does not change byName.
        stdout: |
          Level.low
        throws:
          type: ArgumentError
        desugared: |
          enum Level { low, high }
          void main() {
            var text = Level.low.toString();
            print(text);
            print(Level.values.byName(text));
          }

  - id: by-name-searches-the-receiver
    title: byName searches only the values that it is called on
    rules: [by-name]
    source: |
      enum Level { low, medium, high }
      void main() {
        var allowed = Level.values.where((level) => level != Level.high);
        print(allowed.byName('medium'));
        print(allowed.byName('high'));
      }
    expect:
      stdout: |
        Level.medium
      throws:
        type: ArgumentError

  - id: by-name-in-generic-code
    title: Generic code parses any enum if it is handed the values
    rules: [by-name]
    source: |
      enum Level { low, high }
      enum Mode { fast, low }
      T read<T extends Enum>(List<T> values, String text) => values.byName(text);
      void main() {
        print(read(Level.values, 'low'));
        print(read(Mode.values, 'low'));
      }
    expect:
      stdout: |
        Level.low
        Mode.low

  - id: by-name-needs-enum-elements
    title: byName is not available on a list of other objects
    rules: [by-name]
    source: |
      enum Level { low, high }
      void main() {
        List<Object> levels = Level.values;
        print(levels.byName('low'));
      }
    expect:
      diagnostics:
        - at: levels.byName
          kind: undefined-member

  - id: by-name-uses-declared-name
    title: byName goes by the declared name, not by a name field or toString
    rules: [by-name, name-index-string]
    source: |
      enum Mime {
        json('application/json');

        final String name;
        const Mime(this.name);
        String toString() => name;
      }
      void main() {
        print(Mime.values.byName('json'));
        print(Mime.values.byName('application/json'));
      }
    expect:
      stdout: |
        application/json
      throws:
        type: ArgumentError

  - id: name-map
    title: asNameMap lists the values in order and gives null for an unknown name
    rules: [name-map]
    source: |
      enum Level { low, high }
      void main() {
        var levels = Level.values.asNameMap();
        print(levels);
        print(levels['medium']);
      }
    expect:
      stdout: |
        {low: Level.low, high: Level.high}
        null

  - id: name-map-lookup-is-nullable
    title: A lookup in the name map is nullable
    rules: [name-map]
    source: |
      enum Level { low, high }
      void main() {
        Level level = Level.values.asNameMap()['low'];
        print(level);
      }
    expect:
      diagnostics:
        - at: Level level =
          kind: type-mismatch

  - id: name-index-and-to-string
    title: A value knows its position and its declared name
    rules: [name-index-string]
    source: |
      enum Level { low, high }
      void main() {
        Enum value = Level.high;
        print('${value.index} ${value.name} $value');
        print(Level.values[value.index].name);
      }
    expect:
      stdout: |
        1 high Level.high
        high

  - id: name-is-not-dynamic
    title: A dynamic call finds index but not name
    rules: [name-index-string]
    source: |
      enum Level { low, high }
      void main() {
        dynamic value = Level.high;
        print(value.index);
        print(value.name);
      }
    expect:
      stdout: |
        1
      throws:
        type: NoSuchMethodError

  - id: parse-idiom
    title: A static field that tears off byName serves as parse
    rules: [parse-idiom]
    source: |
      enum Level {
        low, high;

        static final parse = values.byName;
      }
      void main() {
        print(Level.parse('low'));
        print(Level.parse('Level.low'));
      }
    expect:
      stdout: |
        Level.low
      throws:
        type: ArgumentError
    under:
      enum-parse:
        title: The idiom suppresses the implicit parse and keeps its behaviour
        rules: [suppression]
        control: The enum's own member is used.
        stdout: |
          Level.low
        throws:
          type: ArgumentError
        desugared: |
          enum Level {
            low, high;

            static final parse = values.byName;
          }
          void main() {
            print(Level.parse('low'));
            print(Level.parse('Level.low'));
          }

  - id: parse-idiom-is-typed
    title: The idiom's parse takes only a string
    rules: [parse-idiom]
    source: |
      enum Level {
        low, high;

        static final parse = values.byName;
      }
      void main() => print(Level.parse(0));
    expect:
      diagnostics:
        - at: Level.parse(0)
          kind: type-mismatch

  - id: parse-idiom-is-not-constant
    title: The idiom's tear-off cannot be a constant
    rules: [parse-idiom]
    source: |
      enum Level {
        low, high;

        static const parse = values.byName;
      }
      void main() {}
    expect:
      diagnostics:
        - at: values.byName
          kind: [not-constant, constant-evaluation]

  - id: own-try-parse
    title: An enum can write its own tryParse on top of the name map
    rules: [parse-idiom, name-map]
    source: |
      enum Level {
        low, high;

        static final _byName = values.asNameMap();
        static Level? tryParse(String text) => _byName[text.toLowerCase()];
      }
      void main() {
        print(Level.tryParse('HIGH'));
        print(Level.tryParse('none'));
      }
    expect:
      stdout: |
        Level.high
        null
