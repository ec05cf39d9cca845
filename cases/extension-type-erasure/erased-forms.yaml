# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: object-pattern-reads-own-getters
    title: An object pattern tests the erased type and then reads the extension type's getters
    rules: [patterns, static-members]
    bugs: [dart-lang/sdk#53957]
    source: |
      extension type Word(String text) {
        int get length => -1;
        String get loud => text.toUpperCase();
      }
      void main() {
        Object value = 'hi';
        if (value case Word(:var length, :var loud, :var text)) print([length, loud, text]);
        if (value case String(:var length)) print(length);
      }
    expect:
      stdout: |
        [-1, HI, hi]
        2

  - id: call-is-torn-off-before-erasure
    title: A function context tears off the extension type's call, not the representation's
    rules: [static-members]
    bugs: [dart-lang/sdk#54341]
    source: |
      extension type Loud(String Function() speak) {
        String call() => speak().toUpperCase();
      }
      void main() {
        var loud = Loud(() => 'hey');
        String Function() converted = loud;
        print([converted(), (loud as dynamic)()]);
      }
    expect:
      stdout: |
        [HEY, hey]

  - id: null-aware-operators-see-the-representation
    title: '??, ?. and a null-check pattern see a null representation'
    rules: [run-time-erasure, patterns]
    source: |
      extension type Maybe(int? value) { String get shown => 'shown'; }
      void use(Maybe sure, Maybe? maybe) {
        print([sure.shown, maybe?.shown, maybe ?? 'fallback', sure == null]);
        print(switch (sure) { var _? => 'some', _ => 'none' });
      }
      void main() => use(Maybe(null), Maybe(null));
    expect:
      stdout: |
        [shown, null, fallback, true]
        none

  - id: tear-offs-have-erased-types
    title: Tear-offs of an extension type's constructors and methods have erased run-time types
    rules: [deep-erasure]
    source: |
      extension type Box<T>(List<T> items) {
        Box.empty() : items = [];
        Box<T> plus(Box<T> other) => Box([...items, ...other.items]);
      }
      void main() {
        print(<Object>[Box<int>.new].single is List<int> Function(List<int>));
        print(<Object>[Box.empty].single is List<T> Function<T>());
        print(<Object>[Box([1]).plus].single is List<int> Function(List<int>));
      }
    expect:
      stdout: |
        true
        true
        true

  - id: supertype-arguments-are-erased
    title: An extension type is erased in a class's supertypes and in a function's bounds
    rules: [deep-erasure, type-tests]
    source: |
      extension type Id(int raw) {}
      class Source<T> { Type get type => T; }
      class Ids extends Source<Id> {}
      void bounded<T extends Id>() => print(T);
      void main() {
        print([Ids() is Source<int>, Ids().type]);
        (bounded as dynamic)<int>();
      }
    expect:
      stdout: |
        [true, int]
        int

  - id: implicit-casts-are-erased
    title: An implicit cast from dynamic checks the representation in a loop, a spread and an argument
    rules: [type-tests]
    source: |
      extension type Id(int raw) {}
      int next(Id id) => id.raw + 1;
      void main() {
        dynamic numbers = [1], words = ['a'];
        for (Id id in numbers) print(next(id));
        print(<Id>[...numbers]);
        next(words.first);
      }
    expect:
      stdout: |
        2
        [1]
      throws:
        type: TypeError

  - id: type-argument-is-static-in-members
    title: An extension type's type argument comes from the static type, not from the representation object
    rules: [static-members, run-time-erasure]
    source: |
      extension type View<T>(List<T> items) { Type get type => T; }
      void main() {
        View<num> wide = View<int>([1]);
        print([wide.type, (wide as View<int>).type, wide.items is List<int>]);
      }
    expect:
      stdout: |
        [num, int, true]

  - id: exhaustive-over-record-representation
    title: Exhaustiveness erases extension types inside records and type arguments
    rules: [patterns]
    source: |
      extension type Flag(bool on) {}
      sealed class Reply<T> {}
      class Yes<T> extends Reply<T> {}
      String pair((Flag, Flag) flags) => switch (flags) { (true, _) => 'first', (false, bool _) => 'other' };
      String reply(Reply<Flag> reply) => switch (reply) { Yes<bool>() => 'yes' };
      void main() => print([pair((Flag(false), Flag(true))), reply(Yes())]);
    expect:
      stdout: |
        [other, yes]

  - id: thrown-value-is-its-representation
    title: A thrown extension type is caught as its representation
    rules: [type-tests]
    source: |
      extension type Failure(String reason) implements Object {}
      void main() {
        try {
          throw Failure('late');
        } on String catch (reason) {
          print(reason.length);
        }
      }
    expect:
      stdout: |
        4

  - id: erasure-has-to-end
    title: A representation type cannot contain its extension type, even through aliases
    rules: [deep-erasure]
    bugs: [dart-lang/sdk#54269]
    source: |
      typedef Same<T> = T;
      extension type Fine(Same<Same<int>> value) {}
      extension type Loop(Same<Same<Loop>> value) {}
      void main() {}
    expect:
      diagnostics:
        - at: extension type Loop(Same<Same<Loop>> value)
          kind: cyclic-declaration

  - id: upper-bound-is-not-erased
    title: A list of an extension type and a class infers their static upper bound
    rules: [statically-distinct]
    source: |
      extension type Id(int raw) implements Object {}
      extension type Count(int raw) implements int {}
      extension Element<T> on List<T> { bool get numeric => <T>[] is List<num>; }
      void main() => print([[Id(1), 2].numeric, [Count(1), 2.5].numeric, [Id(1), Id(2)].numeric]);
    expect:
      stdout: |
        [false, true, true]

  - id: promotion-is-not-erased
    title: A type test promotes only along static subtyping, though it always succeeds
    rules: [statically-distinct, type-tests]
    source: |
      extension type Id(int raw) {}
      void use(int number, Object? any) {
        if (any is Id) print(any.raw);
        if (number is Id) print(number.raw);
      }
      void main() {}
    expect:
      diagnostics:
        - at: number.raw
          kind: undefined-member

  - id: future-value-type-is-erased
    title: The future of an async function and the stream of a generator have erased type arguments
    rules: [run-time-erasure]
    source: |
      extension type Id(int raw) {}
      Future<Id> load() async => Id(7);
      Stream<Id> all() async* { yield Id(8); }
      void main() async {
        print([load() is Future<int>, all() is Stream<int>]);
        print([(await load()).raw, (await all().first).raw]);
      }
    expect:
      stdout: |
        [true, true]
        [7, 8]

  - id: enum-argument-and-default-are-erased
    title: An extension type constant serves as an enum's argument and as a default value
    rules: [constant-erasure]
    source: |
      extension type const Rgb(int bits) {
        static const black = Rgb(0);
        const Rgb.grey(int level) : this(level * 0x010101);
      }
      enum Ink {
        dark(), pale(Rgb.grey(1));
        final Rgb rgb;
        const Ink([this.rgb = Rgb.black]);
      }
      void main() => print([Ink.dark.rgb, Ink.pale.rgb]);
    expect:
      stdout: |
        [0, 65793]

  - id: constant-constructor-assertion
    title: A constant of an extension type runs its constructor's assertion, which a constant cast skips
    rules: [constant-erasure]
    source: |
      extension type const Positive._(int value) {
        const Positive(this.value) : assert(value > 0);
      }
      const cast = -1 as Positive;
      const made = Positive(-2);
      void main() {}
    expect:
      diagnostics:
        - at: Positive(-2)
          kind: constant-evaluation
