# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [virtual-statics]
cases:
  - id: implicit-extension-dispatches
    title: An extension's inferred type argument supplies the static
    rules: [dispatch-on-type-argument]
    source: |
      abstract class Unit { abstract static String get symbol; }
      class Gram implements Unit { static String get symbol => 'g'; }
      extension Tally<T extends Unit> on List<T> {
        String get tally => '$length ${T.symbol}';
      }
      void main() => print([Gram(), Gram()].tally);
    expect:
      stdout: |
        2 g
    desugared: |
      abstract class Unit {  }
      class Gram implements Unit { static String get symbol => 'g'; }
      final symbols = {Gram: Gram.symbol};
      extension Tally<T extends Unit> on List<T> {
        String get tally => '$length ${symbols[T]}';
      }
      void main() => print([Gram(), Gram()].tally);

  - id: implicit-extension-lacks-static
    title: An extension that applies implicitly needs a type argument with the statics, for each form of access
    rules: [type-argument-implements]
    source: |
      abstract class Unit { abstract static String get symbol; }
      class Gram implements Unit { static String get symbol => 'g'; }
      extension Tally<T extends Unit> on List<T> {
        String get tally => T.symbol;
        String describe() => T.symbol;
        String operator -() => T.symbol;
      }
      void use(List<Gram> grams, List<Unit> units) {
        grams.tally;
        units.tally;
        units.describe();
        -units;
      }
      void main() {}
    expect:
      diagnostics:
        - at: units.tally
          kind: bound-violation
        - at: units.describe()
          kind: bound-violation
        - at: "-units"
          kind: bound-violation
