# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: instantiated-tear-off-as-receiver
    title: o.m<T>.x is an extension member of the instantiated method, not a constructor
    rules: [static-type, grammar]
    bugs: [dart-lang/sdk#46719]
    source: |
      extension on Function {
        Object? runWith(Object? argument) => Function.apply(this, [argument]);
      }
      class Maker { String make<T>(T seed) => '$T $seed'; }
      String top<T>(T seed) => 'top $T';
      void main() {
        var maker = Maker();
        print([maker.make<num>.runWith(1), top<bool>.runWith(true)]);
      }
    expect:
      stdout: |
        [num 1, top bool]

  - id: tear-offs-as-receivers
    title: Tear-offs of constructors, static methods and extension methods take extensions
    rules: [static-type]
    source: |
      extension<R> on R Function() { String get result => '$R'; }
      class Seed {
        Seed();
        Seed.dry();
        static int count() => 0;
      }
      extension on Seed { bool sprout() => true; }
      void main() => print([Seed.new.result, Seed.dry.result, Seed.count.result, Seed().sprout.result]);
    expect:
      stdout: |
        [Seed, Seed, int, bool]

  - id: receiver-has-no-context
    title: The receiver of an implicit access is inferred without the on-type or the result's context
    rules: [static-type, explicit-application]
    source: |
      extension Kind<T> on List<T> { List<T> get same => this; Type get element => T; }
      extension Real on double { String get shown => '$this'; }
      extension on int { String get shown => 'int $this'; }
      void main() {
        List<num> numbers = [1].same;
        print([numbers is List<int>, [].element, 2.shown, Real(2).shown]);
      }
    expect:
      stdout: |
        [true, dynamic, int 2, 2.0]

  - id: result-types-in-every-form
    title: Each form of access has the result type that the instantiated extension member declares
    rules: [static-type, all-forms]
    source: |
      extension Static<T> on T { Type get staticType => T; }
      extension Ops<T> on Set<T> {
        List<T> operator -() => [];
        Map<T, T> operator [](int at) => {};
        T? operator *(int times) => null;
        Iterable<T> call() => this;
      }
      void main() {
        var set = {1};
        print([(-set).staticType, set[0].staticType, (set * 2).staticType, set().staticType]);
      }
    expect:
      stdout: |
        [List<int>, Map<int, int>, int?, Iterable<int>]

  - id: increment-has-the-operator-type
    title: An increment through an extension's + has that operator's result type, nullable too
    rules: [static-type, nullable-receivers]
    bugs: [dart-lang/sdk#56963]
    source: |
      extension on int? {
        int? operator +(int step) => null;
      }
      int? kept(int? count) => ++count;
      int lost(int? total) => ++total;
      void main() {}
    expect:
      diagnostics:
        - at: => ++total
          kind: type-mismatch

  - id: increment-needs-nullable-operator
    title: Incrementing a nullable variable needs an extension on the nullable type
    rules: [nullable-receivers]
    bugs: [dart-lang/sdk#39395]
    source: |
      extension on String? { String operator -(int n) => ''; }
      void use(String? text, int? a, int? b, int? c) {
        text--;
        a++;
        --b;
        c *= 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: a++
          kind: nullable-receiver
        - at: '--b'
          kind: nullable-receiver
        - at: c *= 2
          kind: nullable-receiver

  - id: increment-looks-in-getter-type
    title: An increment finds + on the getter's type, however wide the setter's is
    rules: [all-forms]
    bugs: [dart-lang/sdk#38833]
    source: |
      class Meter {
        int get reading => 1;
        set reading(Object value) => print('meter $value');
      }
      extension on Meter {
        String get label => 'm';
        set label(Object value) => print('label $value');
      }
      extension on String { int operator -(int n) => length - n; }
      void main() {
        Meter().reading++;
        Meter().label--;
      }
    expect:
      stdout: |
        meter 2
        label 0

  - id: null-has-only-declared-operators
    title: The literal null has the operators that an extension on Null gives it, and no other
    rules: [nullable-receivers]
    bugs: [dart-lang/sdk#36343]
    source: |
      extension on Null { int operator -(int other) => -other; }
      void main() {
        null - 1;
        null + 1;
      }
    expect:
      diagnostics:
        - at: null + 1
          kind: [undefined-member, nullable-receiver]

  - id: numeric-rules-skip-extension-operators
    title: An extension's operator on a number keeps its declared types, without the special rules of int
    rules: [static-type]
    source: |
      extension Static<T> on T { Type get staticType => T; }
      extension Wide on int { num operator +(num other) => 0.5; }
      extension on int? { num operator *(num other) => 1.5; }
      void use(int? maybe) => print([(Wide(1) + 2).staticType, (maybe * 2).staticType, (1 + 2).staticType]);
      void main() => use(null);
    expect:
      stdout: |
        [num, num, int]

  - id: never-result-ends-the-flow
    title: An extension member that returns Never makes what follows unreachable
    rules: [static-type]
    source: |
      extension on String {
        Never fail() => throw StateError(this);
        Never get failure => fail();
      }
      int sure(int? n) {
        if (n == null) 'missing'.fail();
        return n;
      }
      int never() { 'always'.failure; }
      void main() => print(sure(4));
    expect:
      stdout: |
        4

  - id: extension-getter-is-not-promoted
    title: A private extension getter is never promoted
    rules: [static-type]
    source: |
      extension on String { int? get _number => int.tryParse(this); }
      int read(String text) {
        if (text._number == null) return 0;
        return text._number + 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: text._number + 1
          kind: nullable-receiver

  - id: arguments-promote-in-order
    title: A cast in the receiver promotes the arguments, and not the other way round
    rules: [static-type]
    source: |
      extension Joined on int { String and(String other) => '$this $other'; }
      extension on Object { String get kind => 'object'; String and(String other) => 'wide $other'; }
      extension on int { String get kind => 'int'; }
      void show(Object a, Object b) => print([Joined(a as int).and(a.kind), b.and((b as int).kind)]);
      void main() => show(1, 2);
    expect:
      stdout: |
        [1 int, wide int]

  - id: closure-argument-uses-receiver-type
    title: A function literal takes its parameter type from the extension's type argument
    rules: [static-type]
    source: |
      extension Scope<T> on T {
        R let<R>(R Function(T) body) => body(this);
        R fold<R>(R start, R Function(R, T) step) => step(start, this);
      }
      extension Static<T> on T { Type get staticType => T; }
      void main() {
        print('a'.let((text) => text.staticType));
        print(Scope<num>(1).let((n) => [n]).staticType);
        var repeated = 2.fold('x', (sum, n) => sum * n);
        print(repeated);
      }
    expect:
      stdout: |
        String
        List<num>
        xx

  - id: receiver-comes-before-arguments
    title: The receiver is evaluated first, then named and positional arguments as written
    rules: [all-forms]
    source: |
      T note<T>(T value) { print(value); return value; }
      extension Send on String {
        void send(String body, {required String to}) {}
      }
      void main() {
        note('receiver').send(to: note('named'), note('positional'));
      }
    expect:
      stdout: |
        receiver
        named
        positional

  - id: top-level-inference-through-extension
    title: A top-level variable or field is inferred from an extension member declared later
    rules: [static-type]
    source: |
      var doubled = seed.twice;
      final seed = 'ab';
      class Holder { var size = doubled.length.twice; }
      extension Twice<T> on T { List<T> get twice => [this, this]; }
      extension Static<T> on T { Type get staticType => T; }
      void main() => print([doubled.staticType, Holder().size.staticType]);
    expect:
      stdout: |
        [List<String>, List<int>]

  - id: omitted-types-are-not-inherited
    title: An extension member overrides nothing, so its omitted types are dynamic
    rules: [declarations]
    source: |
      class Base { int size(int scale) => 1; }
      extension Loose on Base { size(scale) => '$scale!'; }
      void main() => print(Loose(Base()).size('big'));
    expect:
      stdout: |
        big!

  - id: extension-does-not-implement
    title: An extension's member does not implement an interface's
    rules: [instance-wins]
    source: |
      abstract class Greeter { String greet(); }
      class Silent implements Greeter {}
      extension on Silent { String greet() => 'hi'; }
      void main() {}
    expect:
      diagnostics:
        - at: class Silent
          kind: missing-implementation

  - id: extension-signatures-are-checked
    title: An extension's on-type, bounds and defaults are checked as a class's are
    rules: [declarations]
    source: |
      class Sorted<T extends num> {}
      extension on Sorted<String> {}
      extension Loop<T extends T> on int {}
      extension on int {
        void pad([int width]) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: on Sorted<String>
          kind: bound-violation
        - at: Loop<T extends T>
          kind: cyclic-declaration
        - at: int width
          kind: not-initialized

  - id: unknown-on-type
    title: An on-type has to be declared
    rules: [declarations]
    source: |
      extension on Missing { int get one => 1; }
      void main() {}
    expect:
      diagnostics:
        - at: on Missing
          kind: undefined-name

  - id: type-parameter-declared-twice
    title: An extension's type parameters need different names
    rules: [extension-names]
    source: |
      extension Pairs<T, T> on int {}
      void main() {}
    expect:
      diagnostics:
        - at: Pairs<T, T>
          kind: name-clash

  - id: extension-type-parameter-is-not-constant
    title: An extension's type parameter cannot stand in a constant
    rules: [declarations]
    source: |
      extension Empty<T> on List<T> {
        List<T> get inferred => const [];
        List<T> get written => const <T>[];
      }
      void main() {}
    expect:
      diagnostics:
        - at: const <T>[]
          kind: [not-constant, invalid-type]

  - id: extension-member-is-no-initializer
    title: A field initializer has no this, so a bare name there reaches no extension
    rules: [lexical-first]
    source: |
      extension on Ticket { int get price => 5; }
      class Ticket {
        late int later = price;
        int now = price;
      }
      void main() {}
    expect:
      diagnostics:
        - at: now = price
          kind: [undefined-name, no-this]

  - id: loop-variable-is-setter
    title: A for-in loop or element assigns to a top-level setter before an extension's
    rules: [lexical-first]
    bugs: [dart-lang/sdk#27439]
    source: |
      int get step => 0;
      set step(int value) => print('top $value');
      extension on String { set step(int value) => print('extension $value'); }
      extension on String {
        void walk() {
          for (step in [1]) {}
          print([for (step in [2]) step]);
        }
      }
      void main() => ''.walk();
    expect:
      stdout: |
        top 1
        top 2
        [0]

  - id: extension-member-around-await
    title: An extension member works in an interpolation, a spread and around an await
    rules: [all-forms]
    source: |
      extension on int {
        Iterable<int> get upTo => Iterable.generate(this);
        Future<int> get later async => this;
        set log(int value) => print('$this logs $value');
      }
      void main() async {
        print('${[...2.upTo, for (var i in 1.upTo) await i.later]}');
        (await 3.later).log = await 4.later;
      }
    expect:
      stdout: |
        [0, 1, 0]
        3 logs 4
