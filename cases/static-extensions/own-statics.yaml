# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: constants-see-each-other
    title: An extension's static constants see each other by bare names, in defaults and annotations too
    rules: [through-extension-name]
    bugs: [dart-lang/sdk#47345]
    source: |
      extension on Duration {
        static const week = 7;
        static const fortnight = week * 2;
        @fortnight
        int periods([int days = fortnight]) => inDays ~/ days;
      }
      void main() => print(Duration(days: 30).periods());
    expect:
      stdout: |
        2

  - id: null-aware-static-access
    title: '?. after the name of an extension or a class is a plain static access'
    rules: [through-extension-name]
    bugs: [dart-lang/sdk#49127, dart-lang/sdk#23795]
    source: |
      class Clock { static int hour = 9; }
      extension Alarm on Clock {
        static int minute = 5;
        static String ring() => 'ring';
      }
      void main() {
        Alarm?.minute += 10;
        print([Clock?.hour, Alarm?.minute, Alarm?.ring()]);
      }
    expect:
      stdout: |
        [9, 15, ring]

  - id: statics-in-every-form
    title: An extension's statics are assigned, incremented, torn off and matched through its name
    rules: [through-extension-name]
    source: |
      extension Dice on int {
        static const sides = 6;
        static int rolls = 0;
        static late final String owner;
        static T pick<T>(T first) => first;
      }
      void main() {
        Dice.owner = 'Bo';
        const pick = Dice.pick<int>;
        print([Dice.rolls++, ++Dice.rolls, Dice.owner, identical(pick, Dice.pick<int>)]);
        if (6 case Dice.sides) print('highest');
      }
    expect:
      stdout: |
        [0, 2, Bo, true]
        highest

  - id: static-after-extension-type-arguments
    title: An extension's name takes no type arguments before a static member
    rules: [statics-ignore-type-parameters]
    source: |
      extension Lists<T> on List<T> {
        static int count() => 0;
      }
      void main() {
        Lists.count();
        Lists<int>.count();
      }
    expect:
      diagnostics:
        - at: Lists<int>.count()
          kind: [type-arguments, undefined-member]

  - id: final-statics-are-not-assignable
    title: An extension's constants, final variables and static methods cannot be assigned to
    rules: [through-extension-name]
    source: |
      extension Limits on int {
        static const low = 0;
        static final high = 9;
        static void reset() {}
      }
      void main() {
        Limits.low = 1;
        Limits.high++;
        Limits.reset = () {};
      }
    expect:
      diagnostics:
        - at: Limits.low = 1
          kind: [not-assignable, undefined-member]
        - at: Limits.high++
          kind: [not-assignable, undefined-member]
        - at: Limits.reset = () {}
          kind: [not-assignable, undefined-member]

  - id: static-variable-needs-a-value
    title: An extension's non-nullable static variable needs an initializer
    rules: [through-extension-name]
    source: |
      extension Counts on int {
        static int? maybe;
        static int total;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int total
          kind: not-initialized

  - id: final-static-needs-a-value
    title: An extension's final static variable needs an initializer, though its type is nullable
    rules: [through-extension-name]
    source: |
      extension Defaults on int {
        static late final int? later;
        static final int? fixed;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static final int? fixed
          kind: [not-initialized, syntax]
