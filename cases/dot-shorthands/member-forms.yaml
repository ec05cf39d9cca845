# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: instance-method-is-not-called
    title: A shorthand call does not reach an instance method, a callable field or a tear-off
    rules: [only-that-declaration]
    bugs: [dart-lang/sdk#61954]
    source: |
      class Sheet {
        Sheet folded() => this;
        Sheet Function() get copier => folded;
        static Sheet blank() => Sheet();
      }
      Sheet fine() => .blank();
      Sheet called() => .folded();
      Sheet viaGetter() => .copier();
      Sheet tornOff() => .folded.call();
      void main() {}
    expect:
      diagnostics:
        - at: => .folded()
          kind: undefined-member
        - at: => .copier()
          kind: undefined-member
        - at: => .folded.call()
          kind: undefined-member

  - id: constructor-named-like-instance-member
    title: A shorthand finds a constructor whose name an instance field, method or setter shares
    rules: [constructors, only-that-declaration]
    bugs: [dart-lang/sdk#62535]
    source: |
      class Reply {
        final String? error;
        const Reply.error(this.error);
        Reply.retry() : error = 'again';
        factory Reply.delay() => Reply.error('slow');
        void retry() {}
        set delay(int seconds) {}
      }
      void main() {
        List<Reply> replies = [.error('late'), const .error('fixed'), .retry(), .delay()];
        print([for (var reply in replies) reply.error]);
      }
    expect:
      stdout: |
        [late, fixed, again, slow]
    desugared: |
      class Reply {
        final String? error;
        const Reply.error(this.error);
        Reply.retry() : error = 'again';
        factory Reply.delay() => Reply.error('slow');
        void retry() {}
        set delay(int seconds) {}
      }
      void main() {
        List<Reply> replies = [Reply.error('late'), const Reply.error('fixed'), Reply.retry(), Reply.delay()];
        print([for (var reply in replies) reply.error]);
      }

  - id: constructor-arguments-are-checked
    title: A shorthand constructor call needs its arguments, inside a function literal too
    rules: [constructors]
    bugs: [dart-lang/sdk#64288]
    source: |
      class Port {
        const Port.at(int number);
        Port({required String host});
      }
      R retry<R>(R Function() attempt) => attempt();
      void main() {
        retry<Port>(() => .at(80));
        retry<Port>(() => .at());
        retry<Port>(() => .new());
        retry<Port>(() => const .at(1, 2));
        retry<Port>(() => .new(host: '', path: ''));
      }
    expect:
      diagnostics:
        - at: => .at()
          kind: argument-mismatch
        - at: => .new()
          kind: argument-mismatch
        - at: => const .at(1, 2)
          kind: argument-mismatch
        - at: "=> .new(host: '', path: '')"
          kind: argument-mismatch

  - id: argument-types-are-checked
    title: The arguments of every kind of shorthand call have to fit their types
    rules: [static-access, constructors]
    source: |
      class Angle {
        const Angle(num radians);
        factory Angle.degrees(num degrees) => Angle(degrees / 57);
        static Angle turns(num turns) => Angle(turns * 6);
        static Angle Function(num) get maker => Angle.new;
      }
      List<Angle> angles = [
        .new(0),
        const .new('a'),
        .degrees('b'),
        .turns('c'),
        .maker('d'),
      ];
      void main() {}
    expect:
      diagnostics:
        - at: const .new('a')
          kind: type-mismatch
        - at: .degrees('b')
          kind: type-mismatch
        - at: .turns('c')
          kind: type-mismatch
        - at: .maker('d')
          kind: type-mismatch

  - id: result-of-call-is-called
    title: A second argument list calls what a shorthand call returned
    rules: [selector-chain]
    bugs: [dart-lang/sdk#62595]
    source: |
      class Adder {
        final int total;
        const Adder([this.total = 0]);
        static Adder Function(int) from(int start) => (more) => Adder(start + more);
        Adder call(int more) => Adder(total + more);
      }
      void main() {
        List<Adder> sums = [.new()(1), const .new(1)(2)(3), .from(10)(5)];
        print([for (var sum in sums) sum.total]);
      }
    expect:
      stdout: |
        [1, 6, 15]
    desugared: |
      class Adder {
        final int total;
        const Adder([this.total = 0]);
        static Adder Function(int) from(int start) => (more) => Adder(start + more);
        Adder call(int more) => Adder(total + more);
      }
      void main() {
        List<Adder> sums = [Adder.new()(1), const Adder.new(1)(2)(3), Adder.from(10)(5)];
        print([for (var sum in sums) sum.total]);
      }

  - id: result-of-call-is-not-callable
    title: A second argument list is an error where the shorthand's result has no call method
    rules: [selector-chain]
    bugs: [dart-lang/sdk#62595]
    source: |
      class Plain { static Plain one = Plain(); }
      Plain once() => .new();
      Plain twice() => .new()();
      Plain field() => .one();
      void main() {}
    expect:
      diagnostics:
        - at: => .new()()
          kind: not-callable
        - at: => .one()
          kind: not-callable

  - id: constant-redirecting-factory
    title: const .id(…) may name a redirecting factory, of an abstract or generic class too
    rules: [constants, constructors]
    bugs: [dart-lang/sdk#61425]
    source: |
      abstract class Option<T> {
        const factory Option.none() = None<T>;
      }
      class None<T> implements Option<T> { const None(); }
      Option<int> nothing() {
        return const .none();
      }
      void main() {
        const Option<int> implicit = .none();
        print([nothing() is None<int>, identical(nothing(), implicit)]);
      }
    expect:
      stdout: |
        [true, true]
    desugared: |
      abstract class Option<T> {
        const factory Option.none() = None<T>;
      }
      class None<T> implements Option<T> { const None(); }
      Option<int> nothing() {
        return const Option.none();
      }
      void main() {
        const Option<int> implicit = Option.none();
        print([nothing() is None<int>, identical(nothing(), implicit)]);
      }

  - id: redirecting-factory-takes-target-defaults
    title: A shorthand call of a redirecting factory gets the target's type arguments and defaults
    rules: [constructors, inference]
    source: |
      abstract class Table<K, V> { factory Table.flipped([int rows]) = Flipped<V, K>; }
      class Flipped<A, B> implements Table<B, A> {
        Flipped([int rows = 3]) { print('$A $B $rows'); }
      }
      void main() {
        Table<int, String> table = .flipped();
      }
    expect:
      stdout: |
        String int 3
    desugared: |
      abstract class Table<K, V> { factory Table.flipped([int rows]) = Flipped<V, K>; }
      class Flipped<A, B> implements Table<B, A> {
        Flipped([int rows = 3]) { print('$A $B $rows'); }
      }
      void main() {
        Table<int, String> table = Table.flipped();
      }

  - id: forwarded-constructor
    title: A shorthand reaches a constructor that a mixin application forwards
    rules: [constructors]
    source: |
      class Base {
        final int size;
        const Base.sized(this.size);
      }
      mixin Loud {}
      class Speaker = Base with Loud;
      void main() {
        const Speaker speaker = .sized(4);
        print([speaker.size, speaker.runtimeType]);
      }
    expect:
      stdout: |
        [4, Speaker]
    desugared: |
      class Base {
        final int size;
        const Base.sized(this.size);
      }
      mixin Loud {}
      class Speaker = Base with Loud;
      void main() {
        const Speaker speaker = Speaker.sized(4);
        print([speaker.size, speaker.runtimeType]);
      }

  - id: named-arguments-keep-their-order
    title: A shorthand call evaluates named and positional arguments as written, each in its own context
    rules: [argument-contexts, static-access]
    source: |
      enum Side { left, right }
      enum Size { small, large }
      T note<T>(T value) { print(value); return value; }
      class Pad {
        Pad(Side side, {required Size size});
        static Pad of(Side side, {required Size size}) => Pad(side, size: size);
      }
      void main() {
        List<Pad> pads = [.new(size: note(.small), note(.left)), .of(size: note(.large), note(.right))];
      }
    expect:
      stdout: |
        Size.small
        Side.left
        Size.large
        Side.right
    desugared: |
      enum Side { left, right }
      enum Size { small, large }
      T note<T>(T value) { print(value); return value; }
      class Pad {
        Pad(Side side, {required Size size});
        static Pad of(Side side, {required Size size}) => Pad(side, size: size);
      }
      void main() {
        List<Pad> pads = [Pad.new(size: note(Size.small), note(Side.left)), Pad.of(size: note(Size.large), note(Side.right))];
      }

  - id: static-method-type-argument-count
    title: A shorthand call takes as many type arguments as its method has type parameters
    rules: [static-access]
    source: |
      class Maker {
        static Maker plain() => Maker();
        static Maker of<T>() => Maker();
      }
      Maker one() => .of<int>();
      Maker two() => .of<int, int>();
      Maker some() => .plain<int>();
      void main() {}
    expect:
      diagnostics:
        - at: => .of<int, int>()
          kind: type-arguments
        - at: => .plain<int>()
          kind: type-arguments

  - id: class-bound-is-checked
    title: The inferred type argument of a shorthand constructor has to satisfy the class's bound
    rules: [inference]
    source: |
      class Range<T extends num> {
        Range(T end);
        Range<int> get whole => Range(0);
      }
      Range<int> fine() => .new(1.5).whole;
      Range<int> broken() => .new('far').whole;
      void main() {}
    expect:
      diagnostics:
        - at: => .new('far').whole
          kind: [bound-violation, type-mismatch]

  - id: mixin-and-sealed-class-cannot-be-created
    title: .new is an error for a mixin and for a sealed class
    rules: [constructors]
    source: |
      mixin Walker { static Walker? none; }
      sealed class Shape {}
      Walker? absent() => .none;
      Walker walker() => .new();
      Shape shape() => .new();
      void main() {}
    expect:
      diagnostics:
        - at: walker() => .new()
          kind: [undefined-member, abstract-instantiation]
        - at: shape() => .new()
          kind: abstract-instantiation

  - id: private-constructor-of-another-library
    title: A shorthand does not reach another library's private constructor or method
    rules: [privacy]
    source: |
      import 'vault.dart';
      Vault open() => .open();
      Vault made() => ._make();
      Vault raw() => const ._();
      void main() {}
    files:
      vault.dart: |
        class Vault {
          const Vault._();
          static Vault _make() => Vault._();
          static Vault open() => _make();
        }
    expect:
      diagnostics:
        - at: => ._make()
          kind: undefined-member
        - at: => const ._()
          kind: undefined-member

  - id: void-result-is-not-used
    title: A shorthand call of a void method has no value
    rules: [static-access]
    source: |
      class Task {
        static void cancel() {}
        static Task start() => Task();
      }
      Task started() => .start();
      Task cancelled = .cancel();
      void main() {}
    expect:
      diagnostics:
        - at: .cancel()
          kind: [void-use, type-mismatch]

  - id: index-and-null-check-selectors
    title: A shorthand's chain may go on with an index, a null-aware index or a null check
    rules: [selector-chain]
    source: |
      enum Day {
        mon, tue;
        static List<Day>? get open => values;
        static Day? get today => tue;
      }
      void main() {
        List<Day?> days = [.values[1], .open?[0], .open![1], .today!];
        print(days);
      }
    expect:
      stdout: |
        [Day.tue, Day.mon, Day.tue, Day.tue]
    desugared: |
      enum Day {
        mon, tue;
        static List<Day>? get open => values;
        static Day? get today => tue;
      }
      void main() {
        List<Day?> days = [Day.values[1], Day.open?[0], Day.open![1], Day.today!];
        print(days);
      }

  - id: extension-member-in-chain
    title: A chain may go on with an extension's members
    rules: [selector-chain]
    source: |
      enum Tone { low, high }
      extension on Tone {
        Tone get flipped => Tone.values[1 - index];
        Tone operator [](int steps) => steps.isEven ? this : flipped;
        Tone call() => flipped;
      }
      void main() {
        List<Tone> tones = [.low.flipped, .low[2], .high()];
        print(tones);
      }
    expect:
      stdout: |
        [Tone.high, Tone.low, Tone.low]
    desugared: |
      enum Tone { low, high }
      extension on Tone {
        Tone get flipped => Tone.values[1 - index];
        Tone operator [](int steps) => steps.isEven ? this : flipped;
        Tone call() => flipped;
      }
      void main() {
        List<Tone> tones = [Tone.low.flipped, Tone.low[2], Tone.high()];
        print(tones);
      }

  - id: constant-static-tear-off
    title: A tear-off of a static method or a named constructor by shorthand is constant
    rules: [constants]
    source: |
      void main() {
        const Object hash = .hashAll;
        const Function apply = .apply;
        print([identical(hash, Object.hashAll), identical(apply, Function.apply)]);
      }
    expect:
      stdout: |
        [true, true]
    desugared: |
      void main() {
        const Object hash = Object.hashAll;
        const Function apply = Function.apply;
        print([identical(hash, Object.hashAll), identical(apply, Function.apply)]);
      }

  - id: instantiated-tear-off
    title: .id<T> instantiates a static method's tear-off
    rules: [static-access]
    source: |
      class Label {
        final String text;
        Label(this.text);
        static Label of<T>() => Label('$T');
      }
      void main() {
        Label label = .of<int>.call();
        print(label.text);
      }
    expect:
      stdout: |
        int
    desugared: |
      class Label {
        final String text;
        Label(this.text);
        static Label of<T>() => Label('$T');
      }
      void main() {
        Label label = Label.of<int>.call();
        print(label.text);
      }

  - id: constant-instantiated-tear-off
    title: .id<T> is constant where its type arguments are
    rules: [constants]
    needs: [static-extensions]
    source: |
      extension Helpers on Function {
        static T same<T>(T value) => value;
      }
      void main() {
        const Function same = .same<int>;
        print([identical(same, Helpers.same<int>), same is int Function(int)]);
      }
    expect:
      stdout: |
        [true, true]
    desugared: |
      extension Helpers on Function {
        static T same<T>(T value) => value;
      }
      void main() {
        const Function same = Helpers.same<int>;
        print([identical(same, Helpers.same<int>), same is int Function(int)]);
      }

  - id: instantiation-with-type-variable-is-not-constant
    title: .id<T> is not constant where T is a type variable
    rules: [constants]
    needs: [static-extensions]
    source: |
      extension Helpers on Function {
        static T same<T>(T value) => value;
      }
      void use<X>() {
        const Function fixed = .same<int>;
        const Function open = .same<X>;
      }
      void main() {}
    expect:
      diagnostics:
        - at: .same<X>
          kind: [not-constant, invalid-type]

  - id: constant-with-non-constant-factory
    title: const .id(…) cannot name a factory that is not constant
    rules: [constants]
    source: |
      class Id {
        const Id();
        factory Id.fresh() => const Id();
      }
      Id fixed() => const .new();
      Id fresh() => const .fresh();
      const Id implicit = .fresh();
      void main() {}
    expect:
      diagnostics:
        - at: => const .fresh()
          kind: not-constant
        - at: = .fresh()
          kind: not-constant

  - id: constant-assertion-fails
    title: A constant shorthand runs its constructor's assertions
    rules: [constants]
    source: |
      class Percent {
        const Percent(int value) : assert(value <= 100);
      }
      const Percent half = .new(50);
      const Percent over = .new(150);
      void main() {}
    expect:
      diagnostics:
        - at: .new(150)
          kind: constant-evaluation

  - id: constants-across-libraries
    title: Shorthands in an imported library's constants and defaults keep their meaning
    rules: [constants, declaration-contexts]
    source: |
      import 'theme.dart' show dark, describe;
      void main() => print([dark.shade, describe()]);
    files:
      theme.dart: |
        enum Shade { pale, deep }
        class Theme {
          final Shade shade;
          const Theme([this.shade = .pale]);
        }
        const Theme dark = .new(.deep);
        Shade describe([Theme theme = const .new()]) => theme.shade;
    expect:
      stdout: |
        [Shade.deep, Shade.pale]
    desugared:
      source: |
        import 'theme.dart' show dark, describe;
        void main() => print([dark.shade, describe()]);
      files:
        theme.dart: |
          enum Shade { pale, deep }
          class Theme {
            final Shade shade;
            const Theme([this.shade = Shade.pale]);
          }
          const Theme dark = Theme.new(Shade.deep);
          Shade describe([Theme theme = const Theme.new()]) => theme.shade;

  - id: class-members-initialize-by-shorthand
    title: A class's own statics, fields and redirections use shorthands for its members
    rules: [constants, declaration-contexts]
    source: |
      class Pad {
        static const Pad none = .all(0);
        static final Pad wide = .all(none.size + 8);
        final int size;
        final Pad? inner;
        const Pad.all(this.size, [this.inner]);
        const Pad.nested() : this.all(1, .none);
        factory Pad.usual() => .wide;
      }
      void main() => print([const Pad.nested().inner?.size, Pad.usual().size]);
    expect:
      stdout: |
        [0, 8]
    desugared: |
      class Pad {
        static const Pad none = Pad.all(0);
        static final Pad wide = Pad.all(none.size + 8);
        final int size;
        final Pad? inner;
        const Pad.all(this.size, [this.inner]);
        const Pad.nested() : this.all(1, Pad.none);
        factory Pad.usual() => Pad.wide;
      }
      void main() => print([const Pad.nested().inner?.size, Pad.usual().size]);

  - id: generic-constructor-tear-off
    title: A shorthand tear-off of a generic class's constructor is generic, so a later call infers its arguments
    rules: [constructors, inference]
    source: |
      class Box<T> {
        final T value;
        Box(this.value);
        Box.of(this.value);
      }
      void main() {
        List<Box<Object>> boxes = [.new.call(1), .of.call<String>('a')];
        print([boxes[0].value, boxes[1] is Box<String>]);
      }
    expect:
      stdout: |
        [1, true]
    desugared: |
      class Box<T> {
        final T value;
        Box(this.value);
        Box.of(this.value);
      }
      void main() {
        List<Box<Object>> boxes = [Box.new.call(1), Box.of.call<String>('a')];
        print([boxes[0].value, boxes[1] is Box<String>]);
      }

  - id: generic-static-function-value
    title: Type arguments after a static getter go to the generic function that it returns
    rules: [static-access]
    source: |
      class Token {
        final Type type;
        Token(this.type);
        static Token Function<T>() get of => <T>() => Token(T);
      }
      void main() {
        Token token = .of<int>();
        print(token.type);
      }
    expect:
      stdout: |
        int
    desugared: |
      class Token {
        final Type type;
        Token(this.type);
        static Token Function<T>() get of => <T>() => Token(T);
      }
      void main() {
        Token token = Token.of<int>();
        print(token.type);
      }

  - id: generic-enum-value
    title: A shorthand names a generic enum's value whatever its type arguments, which then have to fit
    rules: [denoted-declaration, static-access]
    source: |
      enum Field<T> { age<int>(), title<String>() }
      Field<num> number = .age;
      Field<num> text = .title;
      void main() {}
    expect:
      diagnostics:
        - at: = .title
          kind: type-mismatch

  - id: extension-type-constructor-forms
    title: A shorthand reaches an extension type's primary, factory and torn-off constructors
    rules: [extension-types, constructors]
    needs: [extension-types]
    source: |
      extension type const Id.raw(int value) {
        const factory Id(int value) = Id.raw;
        factory Id.parse(String text) => .raw(int.parse(text));
      }
      void main() {
        List<Id> ids = [const .raw(1), const .new(2), .parse('3'), .raw.call(4)];
        print(ids);
      }
    expect:
      stdout: |
        [1, 2, 3, 4]
    desugared: |
      extension type const Id.raw(int value) {
        const factory Id(int value) = Id.raw;
        factory Id.parse(String text) => Id.raw(int.parse(text));
      }
      void main() {
        List<Id> ids = [const Id.raw(1), const Id.new(2), Id.parse('3'), Id.raw.call(4)];
        print(ids);
      }

  - id: missing-members-in-every-form
    title: A missing name is an error as a call, a constant creation, a pattern and an operand
    rules: [static-access, constant-patterns]
    source: |
      class Unit { const Unit(); }
      void use(Unit unit) {
        unit = const .new();
        unit = .called();
        unit = const .created();
        if (unit case .matched) {}
        if (unit != .compared) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: unit = .called()
          kind: undefined-member
        - at: unit = const .created()
          kind: undefined-member
        - at: case .matched
          kind: undefined-member
        - at: '!= .compared'
          kind: undefined-member

  - id: constructor-of-alias-with-arguments
    title: An alias context gives a shorthand constructor the type arguments of its expansion
    rules: [denoted-declaration, inference]
    source: |
      import 'dart:collection' as collection;
      typedef Index<V> = collection.SplayTreeMap<String, List<V>>;
      void main() {
        Index<int> index = .new();
        print(index is Map<String, List<int>>);
      }
    expect:
      stdout: |
        true
    desugared: |
      import 'dart:collection' as collection;
      typedef Index<V> = collection.SplayTreeMap<String, List<V>>;
      void main() {
        Index<int> index = collection.SplayTreeMap.new();
        print(index is Map<String, List<int>>);
      }

  - id: static-variable-is-read-lazily
    title: A shorthand initializes a static variable when it is first evaluated
    rules: [static-access]
    source: |
      class Config {
        static final Config shared = load();
        static Config load() { print('loading'); return Config(); }
      }
      Config pick(Config? given) => given ?? .shared;
      void main() {
        pick(Config());
        print('not yet');
        print(identical(pick(null), pick(null)));
      }
    expect:
      stdout: |
        not yet
        loading
        true
    desugared: |
      class Config {
        static final Config shared = load();
        static Config load() { print('loading'); return Config(); }
      }
      Config pick(Config? given) => given ?? Config.shared;
      void main() {
        pick(Config());
        print('not yet');
        print(identical(pick(null), pick(null)));
      }
