# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: generic-parse-call
    title: Today Enum has no parse
    rules: [no-parse]
    source: |
      enum Suit { hearts, spades }
      void main() => print(Enum.parse<Suit>('spades'));
    expect:
      diagnostics:
        - at: Enum.parse<Suit>
          kind: undefined-member
    under:
      generic-enum-parse:
        title: Enum.parse finds a value of its type argument by name
        rules: [generic-methods]
        stdout: |
          Suit.spades
        desugared: |
          enum Suit { hearts, spades }
          void main() => print(Suit.values.byName('spades'));
      enum-parse:
        title: A parse on each enum gives Enum itself none
        rules: [ordinary-statics]
        control: The flag adds nothing to Enum.
        diagnostics:
          - at: Enum.parse<Suit>
            kind: undefined-member

  - id: generic-parse-in-generic-code
    title: Generic code parses whichever enum it is given
    rules: [generic-methods]
    needs: [generic-enum-parse]
    source: |
      enum Suit { hearts, none }
      enum Rank { ace, none }
      List<T> parseAll<T extends Enum>(List<String> names) =>
          [for (final name in names) Enum.parse<T>(name)];
      void main() {
        print(parseAll<Suit>(['none', 'hearts']));
        print(parseAll<Rank>(['none']));
      }
    expect:
      stdout: |
        [Suit.none, Suit.hearts]
        [Rank.none]
    desugared: |
      enum Suit { hearts, none }
      enum Rank { ace, none }
      List<T> parseAll<T extends Enum>(List<T> values, List<String> names) =>
          [for (final name in names) values.byName(name)];
      void main() {
        print(parseAll<Suit>(Suit.values, ['none', 'hearts']));
        print(parseAll<Rank>(Rank.values, ['none']));
      }

  - id: generic-parse-infers
    title: The context gives the type argument, for a call and for a tear-off
    rules: [generic-methods]
    needs: [generic-enum-parse]
    source: |
      enum Suit { hearts, spades }
      void main() {
        Suit first = Enum.parse('hearts');
        Suit? second = Enum.tryParse('spades');
        Suit Function(String) parse = Enum.parse;
        print([first, second, parse('hearts')]);
      }
    expect:
      stdout: |
        [Suit.hearts, Suit.spades, Suit.hearts]
    desugared: |
      enum Suit { hearts, spades }
      void main() {
        Suit first = Suit.values.byName('hearts');
        Suit? second = Suit.values.asNameMap()['spades'];
        Suit Function(String) parse = Suit.values.byName;
        print([first, second, parse('hearts')]);
      }

  - id: generic-try-parse-is-exact
    title: Only the declared name is accepted, whatever toString says
    rules: [generic-strings]
    needs: [generic-enum-parse]
    source: |
      enum Suit {
        hearts;
        String toString() => 'H';
      }
      void main() {
        for (final text in ['hearts', 'Suit.hearts', 'Hearts', 'H', 'values']) {
          print(Enum.tryParse<Suit>(text)?.index);
        }
      }
    expect:
      stdout: |
        0
        null
        null
        null
        null
    desugared: |
      enum Suit {
        hearts;
        String toString() => 'H';
      }
      void main() {
        for (final text in ['hearts', 'Suit.hearts', 'Hearts', 'H', 'values']) {
          print(Suit.values.asNameMap()[text]?.index);
        }
      }

  - id: generic-parse-throws
    title: Enum.parse throws FormatException for any other string
    rules: [generic-strings]
    needs: [generic-enum-parse]
    source: |
      enum Suit { hearts }
      void main() {
        print(Enum.parse<Suit>('clubs'));
      }
    expect:
      throws: {type: FormatException}
    desugared: |
      enum Suit { hearts }
      void main() {
        print(Suit.values.asNameMap()['clubs'] ?? (throw FormatException()));
      }

  - id: generic-parse-checks-types
    title: The type argument has to be an enum type, and tryParse may give null
    rules: [generic-methods]
    needs: [generic-enum-parse]
    source: |
      enum Suit { hearts }
      void main() {
        Enum.parse<int>('one');
        Enum.parse<Suit?>('hearts');
        Enum.parse<Suit>(0);
        Suit suit = Enum.tryParse<Suit>('hearts');
      }
    expect:
      diagnostics:
        - at: parse<int>
          kind: bound-violation
        - at: parse<Suit?>
          kind: bound-violation
        - at: parse<Suit>(0)
          kind: type-mismatch
        - at: Suit suit =
          kind: type-mismatch

  - id: generic-parse-of-no-enum
    title: Enum itself, or an interface below it, has no values to find
    rules: [generic-no-values]
    needs: [generic-enum-parse]
    source: |
      mixin Ranked on Enum {}
      enum Suit with Ranked { hearts }
      void main() {
        print(Enum.tryParse<Suit>('hearts'));
        print(Enum.tryParse<Ranked>('hearts'));
        print(Enum.tryParse<Enum>('hearts'));
      }
    expect:
      stdout: |
        Suit.hearts
        null
        null
    desugared: |
      mixin Ranked on Enum {}
      enum Suit with Ranked { hearts }
      T? tryParse<T extends Enum>(String name) => T == Suit ? Suit.values.asNameMap()[name] as T? : null;
      void main() {
        print(tryParse<Suit>('hearts'));
        print(tryParse<Ranked>('hearts'));
        print(tryParse<Enum>('hearts'));
      }

  - id: generic-parse-of-generic-enum
    title: A value of a generic enum is found only if it has the type asked for
    rules: [generic-no-values]
    needs: [generic-enum-parse]
    source: |
      enum Setting<T> { port<int>(), host<String>() }
      void main() {
        print(Enum.tryParse<Setting<num>>('port'));
        print(Enum.tryParse<Setting<num>>('host'));
        print(Enum.tryParse<Setting>('host'));
      }
    expect:
      stdout: |
        Setting.port
        null
        Setting.host
    desugared: |
      enum Setting<T> { port<int>(), host<String>() }
      T? tryParse<T extends Enum>(String name) => Setting.values.whereType<T>().asNameMap()[name];
      void main() {
        print(tryParse<Setting<num>>('port'));
        print(tryParse<Setting<num>>('host'));
        print(tryParse<Setting>('host'));
      }

  - id: generic-parse-takes-no-name
    title: An enum may have a value named parse and still be parsed
    rules: [generic-adds-nothing]
    needs: [generic-enum-parse]
    source: |
      enum Phase { scan, parse }
      void main() => print(Enum.parse<Phase>('parse') == Phase.parse);
    expect:
      stdout: |
        true
    desugared: |
      enum Phase { scan, parse }
      void main() => print(Phase.values.byName('parse') == Phase.parse);

  - id: generic-parse-is-only-on-enum
    title: The enums themselves get no method
    rules: [generic-adds-nothing]
    needs: [generic-enum-parse]
    source: |
      enum Suit { hearts }
      void main() {
        Enum.parse<Suit>('hearts');
        Suit.parse('hearts');
        Suit.hearts.tryParse('hearts');
      }
    expect:
      diagnostics:
        - at: Suit.parse
          kind: undefined-member
        - at: hearts.tryParse
          kind: undefined-member

  - id: generic-parse-is-one-constant
    title: Enum.parse tears off as one constant in all libraries
    rules: [generic-methods]
    needs: [generic-enum-parse]
    source: |
      import 'other.dart';
      const here = Enum.parse<Suit>;
      void main() => print([identical(here, there), here('hearts')]);
    files:
      other.dart: |
        enum Suit { hearts }
        const there = Enum.parse<Suit>;
    expect:
      stdout: |
        [true, Suit.hearts]
    desugared:
      source: |
        import 'other.dart';
        const here = parse<Suit>;
        void main() => print([identical(here, there), here('hearts')]);
      files:
        other.dart: |
          enum Suit { hearts }
          T parse<T extends Enum>(String name) => Suit.values.byName(name) as T;
          const there = parse<Suit>;

  - id: generic-parse-beside-implicit
    title: With both designs, each method keeps its own accepted strings
    rules: [generic-adds-nothing]
    needs: [generic-enum-parse, enum-parse]
    source: |
      enum Suit { hearts }
      void main() {
        print(Suit.tryParse('Suit.hearts'));
        print(Enum.tryParse<Suit>('Suit.hearts'));
      }
    expect:
      stdout: |
        Suit.hearts
        null
    desugared: |
      enum Suit { hearts }
      void main() {
        print({for (final suit in Suit.values) '$suit': suit}['Suit.hearts']);
        print(Suit.values.asNameMap()['Suit.hearts']);
      }
