# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [virtual-statics]
cases:
  - id: dispatch-in-every-place
    title: A mixin's abstract statics are dispatched from an initializer list, a condition and a statement
    rules: [dispatch-on-type-argument, abstract-static-declarations]
    source: |
      mixin Codec {
        abstract static bool get isText;
        abstract static bool accepts(int byte);
        abstract static void reset();
      }
      class Ascii with Codec {
        static const isText = true;
        static bool accepts(int byte) => byte < 128;
        static void reset() => print('ascii reset');
      }
      class Reader<T extends Codec> {
        final bool isText;
        final bool Function(int) accepts;
        Reader() : isText = T.isText, accepts = T.accepts;
      }
      List<bool> probe<T extends Codec>() {
        T.reset();
        var reader = Reader<T>(), high = T.accepts(200);
        if (T.isText) if (T.accepts(65)) print('letter');
        return [reader.isText, reader.accepts(1), high, T.isText, [1].every(T.accepts), !T.accepts(2)];
      }
      void main() => print(probe<Ascii>());
    expect:
      stdout: |
        ascii reset
        letter
        [true, true, false, true, true, false]
    desugared: |
      mixin Codec {}
      class Ascii with Codec {
        static const isText = true;
        static bool accepts(int byte) => byte < 128;
        static void reset() => print('ascii reset');
      }
      class Reader<T extends Codec> {
        final bool isText;
        final bool Function(int) accepts;
        Reader(this.isText, this.accepts);
      }
      List<bool> probe<T extends Codec>(bool isText, bool Function(int) accepts, void Function() reset) {
        reset();
        var reader = Reader<T>(isText, accepts), high = accepts(200);
        if (isText) if (accepts(65)) print('letter');
        return [reader.isText, reader.accepts(1), high, isText, [1].every(accepts), !accepts(2)];
      }
      void main() => print(probe<Ascii>(Ascii.isText, Ascii.accepts, Ascii.reset));

  - id: construction-in-every-place
    title: A constructor of the type argument runs from an initializer list, a condition and a statement
    rules: [constructor-has-type-t, signatures-use-type-parameters]
    source: |
      abstract class Seeded<S> {
        abstract static Seeded.from(S seed);
      }
      class Dice implements Seeded<int> {
        final int seed;
        Dice.from(this.seed) { print('seeded $seed'); }
      }
      class Game<T extends Seeded<int>> {
        final T source;
        Game() : source = T.from(1);
      }
      void play<T extends Seeded<int>>() {
        Game<T>();
        T.from(2);
        var make = T.from;
        if (T.from(3) case Dice(:var seed)) print([make(seed + 1)].runtimeType);
        print(T.from(5).runtimeType);
      }
      void main() => play<Dice>();
    expect:
      stdout: |
        seeded 1
        seeded 2
        seeded 3
        seeded 4
        List<Dice>
        seeded 5
        Dice
    desugared: |
      abstract class Seeded<S> {}
      class Dice implements Seeded<int> {
        final int seed;
        Dice.from(this.seed) { print('seeded $seed'); }
      }
      class Game<T extends Seeded<int>> {
        final T source;
        Game(T Function(int) from) : source = from(1);
      }
      void play<T extends Seeded<int>>(T Function(int) from) {
        Game<T>(from);
        from(2);
        var make = from;
        if (from(3) case Dice(:var seed)) print([make(seed + 1)].runtimeType);
        print(from(5).runtimeType);
      }
      void main() => play<Dice>(Dice.from);

  - id: dispatched-members-are-checked
    title: A dispatched member has the bound's signature in every place
    rules: [dispatch-on-type-argument, constructor-has-type-t]
    source: |
      mixin Limited<N> {
        abstract static N get most;
        abstract static bool allows(N amount);
      }
      abstract class Made { abstract static Made.of(int size); }
      class Rule<T extends Limited<int>> {
        final String most;
        Rule() : most = T.most;
      }
      void use<T extends Limited<int>, M extends Made>() {
        if (T.allows('many')) {}
        print(<bool Function()>[T.allows]);
        print(M.of().hashCode);
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'Rule() : most = T.most'
          kind: type-mismatch
        - at: 'if (T.allows(''many'')) {}'
          kind: type-mismatch
        - at: 'print(<bool Function()>[T.allows])'
          kind: type-mismatch
        - at: print(M.of().hashCode)
          kind: argument-mismatch
