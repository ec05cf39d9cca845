# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [enum-parse]
cases:
  - id: parse-under-any-name
    title: The methods of a generic enum are reached through a prefix, an alias and ?., from an initializer list too
    rules: [ordinary-statics, implicit-methods]
    source: |
      import 'unit.dart' as si;
      typedef Measure = si.Unit;
      class Reading {
        final si.Unit? unit, spare;
        Reading(String text, [si.Unit Function(String) read = Measure.parse]) : unit = read(text), spare = si.Unit.tryParse('inch');
      }
      si.Unit? lookUp(String text) => Measure?.tryParse(text);
      void main() {
        var reading = Reading('gram'), guess = si.Unit?.tryParse;
        print([reading.unit, reading.spare, lookUp('metre'), Measure.parse('gram'), guess!('Unit.metre')]);
        if (Measure.tryParse('foot') case null) print(si.Unit.parse('metre').index);
        try { si.Unit.parse('foot'); } on FormatException { print('refused'); }
      }
    files:
      unit.dart: |
        enum Unit<T> {
          metre<double>(), gram<int>();
          const Unit();
        }
    expect:
      stdout: |
        [Unit.gram, null, Unit.metre, Unit.gram, Unit.metre]
        0
        refused
    desugared:
      source: |
        import 'unit.dart' as si;
        typedef Measure = si.Unit;
        class Reading {
          final si.Unit? unit, spare;
          Reading(String text, [si.Unit Function(String) read = Measure.parse]) : unit = read(text), spare = si.Unit.tryParse('inch');
        }
        si.Unit? lookUp(String text) => Measure?.tryParse(text);
        void main() {
          var reading = Reading('gram'), guess = si.Unit?.tryParse;
          print([reading.unit, reading.spare, lookUp('metre'), Measure.parse('gram'), guess!('Unit.metre')]);
          if (Measure.tryParse('foot') case null) print(si.Unit.parse('metre').index);
          try { si.Unit.parse('foot'); } on FormatException { print('refused'); }
        }
      files:
        unit.dart: |
          enum Unit<T> {
            metre<double>(), gram<int>();
            const Unit();
            static Unit? tryParse(String source) => values.where((v) => source == v.name || source == 'Unit.${v.name}').firstOrNull;
            static Unit parse(String source) => tryParse(source) ?? (throw FormatException(source));
          }

  - id: parse-heads-shorthand-chains
    title: A shorthand for parse or tryParse heads a cascade or a null-aware chain in any place
    rules: [ordinary-statics]
    needs: [dot-shorthands]
    source: |
      enum Gear {
        low, high;
        Gear? get up => this == low ? high : null;
        void show() => print(name);
      }
      class Car { final Gear gear; Car() : gear = .parse('low')..show(); }
      Gear? top() => .tryParse('low')?.up;
      void shift(Gear? gear) => print(gear);
      void main() {
        shift(.tryParse('reverse')?.up);
        print(<Gear?>[.parse.call('high')..show(), top()]);
        print(Car().gear == .parse('low'));
      }
    expect:
      stdout: |
        null
        high
        [Gear.high, Gear.high]
        low
        true
    desugared: |
      enum Gear {
        low, high;
        Gear? get up => this == low ? high : null;
        void show() => print(name);
        static Gear? tryParse(String source) => values.asNameMap()[source];
        static Gear parse(String source) => values.byName(source);
      }
      class Car { final Gear gear; Car() : gear = Gear.parse('low')..show(); }
      Gear? top() => Gear.tryParse('low')?.up;
      void shift(Gear? gear) => print(gear);
      void main() {
        shift(Gear.tryParse('reverse')?.up);
        print(<Gear?>[Gear.parse.call('high')..show(), top()]);
        print(Car().gear == Gear.parse('low'));
      }

  - id: parse-tear-offs-are-patterns
    title: The tear-offs are constant patterns, bare or qualified, at any depth
    rules: [ordinary-statics, in-body-scope]
    source: |
      enum Mode {
        on, off;
        static String kind(Object? found) => switch (found) {
              parse => 'strict',
              const [Mode.tryParse] => 'lenient list',
              _ => 'other',
            };
        static List<Mode?> both(String text) { var first = parse(text); return [first, tryParse('$text!')]; }
      }
      void main() {
        print([Mode.parse, const [Mode.tryParse], Mode.tryParse].map(Mode.kind).toList());
        print(Mode.both('off'));
      }
    expect:
      stdout: |
        [strict, lenient list, other]
        [Mode.off, null]
    desugared: |
      enum Mode {
        on, off;
        static String kind(Object? found) => switch (found) {
              parse => 'strict',
              const [Mode.tryParse] => 'lenient list',
              _ => 'other',
            };
        static List<Mode?> both(String text) { var first = parse(text); return [first, tryParse('$text!')]; }
        static Mode? tryParse(String source) => values.asNameMap()[source];
        static Mode parse(String source) => values.byName(source);
      }
      void main() {
        print([Mode.parse, const [Mode.tryParse], Mode.tryParse].map(Mode.kind).toList());
        print(Mode.both('off'));
      }

  - id: own-parse-of-any-sort-is-used
    title: An enum's own variable, accessors or factory named parse are used as written, and tryParse stays
    rules: [suppression]
    source: |
      enum Count {
        one;
        static int parse = 1;
      }
      enum Text {
        plain;
        static String get parse => 'own';
        static set parse(String value) => print('set $value');
      }
      enum Shape<T> { dot; factory Shape.parse(int sides) => dot as Shape<T>; }
      int bump() => Count.parse += 1;
      void main() {
        Text.parse += '!';
        var make = Shape.parse;
        print([bump(), Count.parse = 7, Text.parse, make(0), Shape.parse(1), Count.tryParse('one')]);
      }
    expect:
      stdout: |
        set own!
        [2, 7, own, Shape.dot, Shape.dot, Count.one]
    desugared: |
      enum Count {
        one;
        static int parse = 1;
        static Count? tryParse(String source) => values.asNameMap()[source];
      }
      enum Text {
        plain;
        static String get parse => 'own';
        static set parse(String value) => print('set $value');
      }
      enum Shape<T> { dot; factory Shape.parse(int sides) => dot as Shape<T>; }
      int bump() => Count.parse += 1;
      void main() {
        Text.parse += '!';
        var make = Shape.parse;
        print([bump(), Count.parse = 7, Text.parse, make(0), Shape.parse(1), Count.tryParse('one')]);
      }

  - id: parse-is-checked-in-every-form
    title: The implicit methods have their signatures under any name, and cannot be assigned to
    rules: [implicit-methods, ordinary-statics]
    needs: [dot-shorthands]
    source: |
      import 'main.dart' as self;
      enum Key<T> {
        home;
        static Key first() => tryParse('home');
      }
      typedef Button = Key;
      class Press {
        final Key key;
        Press() : key = .parse(1);
      }
      void main() {
        Button.parse();
        Key Function(String) read = self.Key.tryParse;
        print([Key.tryParse('home', 0)]);
        Key.parse = (text) => Key.home;
      }
    expect:
      diagnostics:
        - at: 'static Key first() => tryParse(''home'')'
          kind: type-mismatch
        - at: 'Press() : key = .parse(1)'
          kind: type-mismatch
        - at: Button.parse()
          kind: argument-mismatch
        - at: Key Function(String) read = self.Key.tryParse
          kind: type-mismatch
        - at: 'print([Key.tryParse(''home'', 0)])'
          kind: argument-mismatch
        - at: Key.parse = (text) => Key.home
          kind: [not-assignable, undefined-member]
