# yaml-language-server: $schema=../../schemas/cases.schema.json
# A call of a missing `E.parse` also reads as a constructor call, which an enum forbids: hence two kinds.
cases:
  - id: no-parse
    title: An enum has no parse method
    rules: [no-parse]
    source: |
      Type typeOf<T>(T value) => T;
      enum Level { low, high }
      void main() {
        var level = Level.parse('high');
        print('$level ${typeOf(level)}');
      }
    expect:
      diagnostics:
        - at: Level.parse
          kind: undefined-member
    under:
      enum-parse:
        title: parse returns the value with that name
        rules: [implicit-methods, accepted-strings]
        stdout: |
          Level.high Level
        desugared: |
          Type typeOf<T>(T value) => T;
          enum Level {
            low, high;

            static Level parse(String source) => values.firstWhere(
                (v) => source == v.name || source == 'Level.${v.name}',
                orElse: () => throw FormatException(source));
          }
          void main() {
            var level = Level.parse('high');
            print('$level ${typeOf(level)}');
          }

  - id: no-try-parse
    title: An enum has no tryParse method
    rules: [no-parse]
    source: |
      Type typeOf<T>(T value) => T;
      enum Level { low, high }
      void main() {
        var level = Level.tryParse('low');
        print('$level ${typeOf(level)}');
      }
    expect:
      diagnostics:
        - at: Level.tryParse
          kind: undefined-member
    under:
      enum-parse:
        title: tryParse returns the value, with a nullable type
        rules: [implicit-methods, accepted-strings]
        stdout: |
          Level.low Level?
        desugared: |
          Type typeOf<T>(T value) => T;
          enum Level {
            low, high;

            static Level? tryParse(String source) => values
                .where((v) => source == v.name || source == 'Level.${v.name}')
                .firstOrNull;
          }
          void main() {
            var level = Level.tryParse('low');
            print('$level ${typeOf(level)}');
          }

  - id: no-parse-to-tear-off
    title: An enum has no parse to pass as a callback
    rules: [no-parse]
    source: |
      enum Level { low, high }
      void main() => print(['high', 'low'].map(Level.parse).toList());
    expect:
      diagnostics:
        - at: Level.parse
          kind: undefined-member
    under:
      enum-parse:
        title: parse can be passed as a callback
        rules: [ordinary-statics]
        stdout: |
          [Level.high, Level.low]
        desugared: |
          enum Level {
            low, high;

            static Level parse(String source) => values.firstWhere(
                (v) => source == v.name || source == 'Level.${v.name}',
                orElse: () => throw FormatException(source));
          }
          void main() => print(['high', 'low'].map(Level.parse).toList());

  - id: parse-inverts-to-string
    title: parse accepts what the default toString gives
    rules: [accepted-strings]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() {
        for (var level in Level.values) {
          print(Level.parse('$level').index);
        }
      }
    expect:
      stdout: |
        0
        1
    desugared: |
      enum Level {
        low, high;

        static Level parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Level.${v.name}',
            orElse: () => throw FormatException(source));
      }
      void main() {
        for (var level in Level.values) {
          print(Level.parse('$level').index);
        }
      }

  - id: parse-throws-format-exception
    title: parse throws a FormatException for an unknown name
    rules: [rejected-strings]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() => print(Level.parse('medium'));
    expect:
      throws:
        type: FormatException
    desugared: |
      enum Level {
        low, high;

        static Level parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Level.${v.name}',
            orElse: () => throw FormatException(source));
      }
      void main() => print(Level.parse('medium'));

  - id: try-parse-is-exact
    title: tryParse rejects other case, spaces, indexes and the empty string
    rules: [accepted-strings, rejected-strings]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() {
        print(['low', 'LOW', ' low', 'lo', '0', ''].map(Level.tryParse).toList());
      }
    expect:
      stdout: |
        [Level.low, null, null, null, null, null]
    desugared: |
      enum Level {
        low, high;

        static Level? tryParse(String source) => values
            .where((v) => source == v.name || source == 'Level.${v.name}')
            .firstOrNull;
      }
      void main() {
        print(['low', 'LOW', ' low', 'lo', '0', ''].map(Level.tryParse).toList());
      }

  - id: try-parse-checks-the-qualifier
    title: tryParse accepts the enum's own name as a qualifier, once
    rules: [accepted-strings, rejected-strings]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() {
        var texts = ['Level.low', 'Mode.low', '.low', 'Level.', 'Level.Level.low'];
        print(texts.map(Level.tryParse).toList());
      }
    expect:
      stdout: |
        [Level.low, null, null, null, null]
    desugared: |
      enum Level {
        low, high;

        static Level? tryParse(String source) => values
            .where((v) => source == v.name || source == 'Level.${v.name}')
            .firstOrNull;
      }
      void main() {
        var texts = ['Level.low', 'Mode.low', '.low', 'Level.', 'Level.Level.low'];
        print(texts.map(Level.tryParse).toList());
      }

  - id: try-parse-knows-only-values
    title: tryParse finds private values but not static constants
    rules: [accepted-strings]
    needs: [enum-parse]
    source: |
      enum Level {
        low, _debug;

        static const fallback = low;
      }
      void main() {
        print(Level.tryParse('_debug')?.index);
        print(Level.tryParse('fallback'));
      }
    expect:
      stdout: |
        1
        null
    desugared: |
      enum Level {
        low, _debug;

        static const fallback = low;
        static Level? tryParse(String source) => values
            .where((v) => source == v.name || source == 'Level.${v.name}')
            .firstOrNull;
      }
      void main() {
        print(Level.tryParse('_debug')?.index);
        print(Level.tryParse('fallback'));
      }

  - id: try-parse-result-is-nullable
    title: The result of tryParse needs a null check
    rules: [implicit-methods]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() {
        Level level = Level.tryParse('low');
        print(level);
      }
    expect:
      diagnostics:
        - at: Level level =
          kind: type-mismatch

  - id: parse-takes-a-string
    title: parse does not take an index
    rules: [implicit-methods]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() => print(Level.parse(0));
    expect:
      diagnostics:
        - at: Level.parse(0)
          kind: type-mismatch

  - id: parse-has-one-parameter
    title: parse has no fallback parameter
    rules: [implicit-methods]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() => print(Level.parse('x', orElse: Level.low));
    expect:
      diagnostics:
        - at: orElse
          kind: argument-mismatch

  - id: parse-of-generic-enum
    title: A generic enum parses to its type instantiated to the bounds
    rules: [implicit-methods, accepted-strings]
    needs: [enum-parse]
    source: |
      Type typeOf<T>(T value) => T;
      enum Column<T extends num> { count<int>(), price<double>() }
      void main() {
        var column = Column.parse('Column.price');
        print('${typeOf(column)} ${column is Column<double>}');
      }
    expect:
      stdout: |
        Column<num> true
    desugared: |
      Type typeOf<T>(T value) => T;
      enum Column<T extends num> {
        count<int>(), price<double>();

        static Column parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Column.${v.name}',
            orElse: () => throw FormatException(source));
      }
      void main() {
        var column = Column.parse('Column.price');
        print('${typeOf(column)} ${column is Column<double>}');
      }

  - id: parse-ignores-overrides
    title: An enum's own toString and name do not change what is accepted
    rules: [overrides-ignored]
    needs: [enum-parse]
    source: |
      enum Mime {
        json;

        String get name => 'JSON';
        String toString() => 'application/json';
      }
      void main() {
        var texts = ['json', 'Mime.json', 'JSON', 'application/json'];
        print([for (var text in texts) Mime.tryParse(text)?.index]);
      }
    expect:
      stdout: |
        [0, 0, null, null]
    desugared: |
      enum Mime {
        json;

        String get name => 'JSON';
        String toString() => 'application/json';
        static Mime? tryParse(String source) =>
            switch (source) { 'json' || 'Mime.json' => json, _ => null };
      }
      void main() {
        var texts = ['json', 'Mime.json', 'JSON', 'application/json'];
        print([for (var text in texts) Mime.tryParse(text)?.index]);
      }

  - id: parse-tears-off-as-constant
    title: parse tears off as a constant that can be a default value
    rules: [ordinary-statics]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      Level read(String text, [Level Function(String) parse = Level.parse]) => parse(text);
      void main() {
        const parser = Level.parse;
        print(identical(parser, Level.parse));
        print(read('high'));
      }
    expect:
      stdout: |
        true
        Level.high
    desugared: |
      enum Level {
        low, high;

        static Level parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Level.${v.name}',
            orElse: () => throw FormatException(source));
      }
      Level read(String text, [Level Function(String) parse = Level.parse]) => parse(text);
      void main() {
        const parser = Level.parse;
        print(identical(parser, Level.parse));
        print(read('high'));
      }

  - id: parse-call-is-not-constant
    title: A call of parse is not a constant
    rules: [ordinary-statics]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      const level = Level.parse('low');
      void main() {}
    expect:
      diagnostics:
        - at: Level.parse
          kind: not-constant

  - id: parse-as-dot-shorthand
    title: parse and tryParse work as dot shorthands
    rules: [ordinary-statics]
    needs: [enum-parse, dot-shorthands]
    source: |
      enum Level { low, high }
      void main() {
        Level first = .parse('high');
        Level? second = .tryParse('none');
        Level third = .tryParse('none') ?? .low;
        print('$first $second $third');
      }
    expect:
      stdout: |
        Level.high null Level.low
    desugared: |
      enum Level {
        low, high;

        static Level parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Level.${v.name}',
            orElse: () => throw FormatException(source));
        static Level? tryParse(String source) => values
            .where((v) => source == v.name || source == 'Level.${v.name}')
            .firstOrNull;
      }
      void main() {
        Level first = Level.parse('high');
        Level? second = Level.tryParse('none');
        Level third = Level.tryParse('none') ?? Level.low;
        print('$first $second $third');
      }

  - id: parse-through-alias-and-prefix
    title: An alias or a prefix reaches the methods but is no qualifier in the string
    rules: [ordinary-statics, accepted-strings]
    needs: [enum-parse]
    source: |
      import 'level.dart' as log;

      typedef Severity = log.Level;
      void main() {
        print(log.Level.tryParse('log.Level.low'));
        print(Severity.tryParse('Severity.low'));
        print(Severity.tryParse('Level.low'));
      }
    files:
      level.dart: |
        enum Level { low, high }
    expect:
      stdout: |
        null
        null
        Level.low
    desugared:
      source: |
        import 'level.dart' as log;

        typedef Severity = log.Level;
        void main() {
          print(log.Level.tryParse('log.Level.low'));
          print(Severity.tryParse('Severity.low'));
          print(Severity.tryParse('Level.low'));
        }
      files:
        level.dart: |
          enum Level {
            low, high;

            static Level? tryParse(String source) => values
                .where((v) => source == v.name || source == 'Level.${v.name}')
                .firstOrNull;
          }

  - id: parse-not-through-a-value
    title: parse is reached through the enum and not through a value
    rules: [ordinary-statics]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      void main() {
        var level = Level.parse('low');
        print(level.parse('high'));
      }
    expect:
      diagnostics:
        - at: level.parse('high')
          kind: undefined-member

  - id: parse-not-in-generic-code
    title: Neither a type variable nor Enum has parse
    rules: [ordinary-statics]
    needs: [enum-parse]
    source: |
      enum Level { low, high }
      Level concrete(String text) => Level.parse(text);
      T generic<T extends Enum>(String text) => T.parse(text);
      Enum general(String text) => Enum.parse(text);
      void main() {}
    expect:
      diagnostics:
        - at: T.parse
          kind: undefined-member
        - at: Enum.parse
          kind: undefined-member

  - id: parse-in-the-enum-body
    title: In the enum's body, a bare parse is the implicit method and not a top-level one
    rules: [in-body-scope]
    needs: [enum-parse]
    source: |
      Object parse(String text) => 'top level';
      enum Level {
        low, high;

        static Object get initial => parse('low');
      }
      void main() => print(Level.initial);
    expect:
      stdout: |
        Level.low
    desugared: |
      Object parse(String text) => 'top level';
      enum Level {
        low, high;

        static Object get initial => parse('low');
        static Level parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Level.${v.name}',
            orElse: () => throw FormatException(source));
      }
      void main() => print(Level.initial);
