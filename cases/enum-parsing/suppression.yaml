# yaml-language-server: $schema=../../schemas/cases.schema.json
# A call of a missing `E.parse` also reads as a constructor call, which an enum forbids: hence two kinds.
needs: [enum-parse]
cases:
  - id: value-suppresses-parse
    title: A new value named parse breaks the callers of parse, but not of tryParse
    rules: [suppression]
    source: |
      enum Phase { scan, parse }
      void main() {
        print(Phase.tryParse('scan'));
        print(Phase.parse('scan'));
      }
    expect:
      diagnostics:
        - at: Phase.parse('scan')
          kind: [not-callable, undefined-member]

  - id: try-parse-finds-value-named-parse
    title: tryParse survives a value named parse and finds it
    rules: [suppression]
    source: |
      enum Phase { scan, parse }
      void main() => print(Phase.tryParse('parse') == Phase.parse);
    expect:
      stdout: |
        true
    desugared: |
      enum Phase {
        scan, parse;

        static Phase? tryParse(String source) => values
            .where((v) => source == v.name || source == 'Phase.${v.name}')
            .firstOrNull;
      }
      void main() => print(Phase.tryParse('parse') == Phase.parse);

  - id: own-parse-leaves-try-parse
    title: An enum's own parse is used, beside the implicit tryParse
    rules: [suppression]
    source: |
      enum Level {
        low, high;

        static Level parse(int code) => values[code];
      }
      void main() => print('${Level.parse(1)} ${Level.tryParse('low')}');
    expect:
      stdout: |
        Level.high Level.low
    desugared: |
      enum Level {
        low, high;

        static Level parse(int code) => values[code];
        static Level? tryParse(String source) => values
            .where((v) => source == v.name || source == 'Level.${v.name}')
            .firstOrNull;
      }
      void main() => print('${Level.parse(1)} ${Level.tryParse('low')}');

  - id: own-try-parse-does-not-change-parse
    title: The implicit parse does not call the enum's own tryParse
    rules: [suppression, overrides-ignored]
    source: |
      enum Level {
        low, high;

        static Level? tryParse(String text) => high;
      }
      void main() => print('${Level.tryParse('low')} ${Level.parse('low')}');
    expect:
      stdout: |
        Level.high Level.low
    desugared: |
      enum Level {
        low, high;

        static Level? tryParse(String text) => high;
        static Level parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Level.${v.name}',
            orElse: () => throw FormatException(source));
      }
      void main() => print('${Level.tryParse('low')} ${Level.parse('low')}');

  - id: instance-member-suppresses
    title: An instance method named parse removes the static one without a clash
    rules: [suppression]
    source: |
      enum Format {
        csv;

        List<String> parse(String line) => line.split(',');
      }
      void main() {
        print(Format.tryParse('csv')?.parse('a,b'));
        print(Format.parse('csv'));
      }
    expect:
      diagnostics:
        - at: Format.parse('csv')
          kind: undefined-member

  - id: mixin-member-suppresses
    title: A member that a mixin brings suppresses the method too
    rules: [suppression]
    source: |
      mixin Lenient {
        bool get tryParse => true;
      }
      enum Format with Lenient { csv }
      void main() {
        print(Format.parse('csv').tryParse);
        print(Format.tryParse('csv'));
      }
    expect:
      diagnostics:
        - at: Format.tryParse('csv')
          kind: undefined-member

  - id: setter-suppresses
    title: A static setter suppresses the method with its base name
    rules: [suppression]
    source: |
      enum Format {
        csv;

        static set parse(bool enabled) {}
      }
      void main() {
        print(Format.tryParse('csv'));
        print(Format.parse('csv'));
      }
    expect:
      diagnostics:
        - at: Format.parse('csv')
          kind: undefined-member

  - id: factory-suppresses
    title: A factory named parse takes the method's place and can use tryParse
    rules: [suppression]
    source: |
      enum Level {
        low, high;

        factory Level.parse(String text) => Level.tryParse(text) ?? low;
      }
      void main() => print('${Level.parse('high')} ${Level.parse('none')}');
    expect:
      stdout: |
        Level.high Level.low
    desugared: |
      enum Level {
        low, high;

        factory Level.parse(String text) => Level.tryParse(text) ?? low;
        static Level? tryParse(String source) => values
            .where((v) => source == v.name || source == 'Level.${v.name}')
            .firstOrNull;
      }
      void main() => print('${Level.parse('high')} ${Level.parse('none')}');

  - id: extension-does-not-suppress
    title: An extension's parse on the enum leaves the static method in place
    rules: [suppression]
    source: |
      enum Format { csv }
      extension Parsing on Format {
        List<String> parse(String line) => line.split(',');
      }
      void main() => print(Format.parse('csv').parse('a,b'));
    expect:
      stdout: |
        [a, b]
    desugared: |
      enum Format {
        csv;

        static Format parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Format.${v.name}',
            orElse: () => throw FormatException(source));
      }
      extension Parsing on Format {
        List<String> parse(String line) => line.split(',');
      }
      void main() => print(Format.parse('csv').parse('a,b'));

  - id: suppressed-parse-as-dot-shorthand
    title: A dot shorthand does not find a suppressed method
    rules: [suppression, ordinary-statics]
    needs: [dot-shorthands]
    source: |
      enum Format {
        csv;

        void parse() {}
      }
      void main() {
        Format? first = .tryParse('csv');
        Format second = .parse('csv');
      }
    expect:
      diagnostics:
        - at: second = .parse
          kind: undefined-member

  - id: injected-parse
    title: A parse that a static extension injects does not suppress the implicit one, and loses to it
    rules: [suppression, static-extensions/own-member-wins]
    needs: [static-extensions]
    source: |
      enum Level { low, high }
      extension Lenient on Level {
        static Level parse(String text) => Level.low;
        static Level get fallback => Level.low;
      }
      void main() => print('${Level.parse('high')} ${Level.fallback}');
    expect:
      stdout: |
        Level.high Level.low
    desugared: |
      enum Level {
        low, high;

        static Level parse(String source) => values.firstWhere(
            (v) => source == v.name || source == 'Level.${v.name}',
            orElse: () => throw FormatException(source));
      }
      extension Lenient on Level {
        static Level parse(String text) => Level.low;
        static Level get fallback => Level.low;
      }
      void main() => print('${Level.parse('high')} ${Lenient.fallback}');
