# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: getter-result-is-called
    title: Arguments after an extension getter call its result, be it a function, a callable object or dynamic
    rules: [all-forms]
    bugs: [dart-lang/sdk#40713]
    source: |
      class Bell { String call(int times) => 'rung $times'; }
      extension Front<T> on List<T> {
        T get front => first;
      }
      void main() {
        print([(int n) => n + 1].front(1));
        print([Bell()].front(2));
        print(<dynamic>[Bell()].front(3));
        print(Front([Bell()]).front(4));
        print([<X>(X x) => '$X'].front<num>(5));
      }
    expect:
      stdout: |
        2
        rung 2
        rung 3
        rung 4
        num

  - id: getter-result-is-not-callable
    title: A getter or field whose type has no call method cannot be called, in an extension or not
    rules: [all-forms]
    bugs: [dart-lang/sdk#32975]
    source: |
      class Jar { int weight = 0; }
      extension Label on Jar { String get label => ''; }
      void use(Jar jar) {
        jar.weight();
        jar.label();
        Label(jar).label();
      }
      void main() {}
    expect:
      diagnostics:
        - at: jar.weight()
          kind: not-callable
        - at: jar.label()
          kind: not-callable
        - at: Label(jar).label()
          kind: [not-callable, undefined-member]

  - id: call-on-result-of-getter
    title: An extension's call method applies to what a field, a getter or a record field gives
    rules: [all-forms]
    source: |
      class Dial { int step = 2; static int base = 10; }
      int get offset => 100;
      extension on int { int call(int other) => this + other; }
      extension on Dial { int get twice => step * 2; }
      void main() {
        print([Dial().step(1), Dial.base(1), offset(1), Dial().twice(1), (n: 7).n(1)]);
      }
    expect:
      stdout: |
        [3, 11, 101, 5, 8]

  - id: generic-call-method
    title: An implicit call of a generic extension binds the extension's type argument and the method's
    rules: [all-forms, explicit-application]
    source: |
      extension Pairing<A> on List<A> {
        String call<B>(B other, {String glue = '+'}) => '$A$glue$B';
      }
      void main() {
        print([1]('x'));
        print([1]<num>(2, glue: '&'));
        print(Pairing<Object>([1])(true));
        print(Pairing([1])<Pattern>(''));
      }
    expect:
      stdout: |
        int+String
        int&num
        Object+bool
        int+Pattern

  - id: call-getter-on-nullable-type
    title: A getter named call on a nullable on-type does not make a value callable
    rules: [all-forms, nullable-receivers]
    bugs: [dart-lang/sdk#45551]
    source: |
      class Hook {}
      extension on Hook? {
        int Function() get call => () => 1;
      }
      int spelled(Hook? hook) => hook.call();
      int implicit(Hook? hook) => hook();
      void main() {}
    expect:
      diagnostics:
        - at: => hook()
          kind: [not-callable, nullable-receiver]

  - id: call-getter-of-extension-type
    title: An extension type's getter named call hides an extension's call method, and is not enough
    rules: [all-forms, base-name]
    bugs: [dart-lang/sdk#59963]
    needs: [extension-types]
    source: |
      extension type Job(int Function() call) {}
      extension on Job { int call() => 2; }
      int spelled(Job job) => job.call();
      int implicit(Job job) => job();
      void main() {}
    expect:
      diagnostics:
        - at: => job()
          kind: not-callable

  - id: call-is-not-torn-off-implicitly
    title: An extension's call method does not convert a value to a function
    rules: [all-forms]
    source: |
      extension on int { int call(int other) => this * other; }
      int Function(int) spelled() => 3.call;
      int Function(int) implicit() => 4;
      Function any() => 5;
      void main() {}
    expect:
      diagnostics:
        - at: => 4;
          kind: type-mismatch
        - at: => 5;
          kind: type-mismatch

  - id: nullable-callable-is-not-torn-off
    title: A nullable callable object is not converted to a function, though an extension lets it be called
    rules: [all-forms, nullable-receivers]
    bugs: [dart-lang/sdk#39709]
    source: |
      class Task { int call() => 1; }
      extension on Task? { int call() => 0; }
      int called(Task? task) => task();
      int Function()? converted(Task? task) => task;
      void main() {}
    expect:
      diagnostics:
        - at: => task;
          kind: [type-mismatch, nullable-receiver]

  - id: record-field-is-called-first
    title: A record's field that holds a function is called in place of an extension method
    rules: [instance-wins]
    bugs: [dart-lang/sdk#50135]
    source: |
      extension on Record {
        String $1() => 'extension';
        String named() => 'extension';
        String other() => 'extension';
      }
      void main() {
        var pair = (() => 'positional', named: () => 'named');
        print([pair.$1(), pair.named(), pair.other()]);
      }
    expect:
      stdout: |
        [positional, named, extension]

  - id: tear-off-keeps-defaults
    title: A tear-off of an extension method keeps its optional parameters and their defaults
    rules: [all-forms]
    source: |
      extension Padding on String {
        static const star = '*';
        String left([int width = 3, String fill = star]) => padLeft(width, fill);
        String right({int width = 2, required String fill}) => padRight(width, fill);
      }
      void main() {
        var left = 'a'.left;
        dynamic right = Padding('b').right;
        print([left(), left(2), right(fill: '-'), right(fill: '-', width: 3)]);
      }
    expect:
      stdout: |
        [**a, *a, b-, b--]

  - id: generic-tear-off
    title: A generic extension method tears off generic, or instantiated by its context or by type arguments
    rules: [all-forms, static-type]
    source: |
      extension Both<A> on List<A> {
        String both<B extends A>(B value) => '$A $B';
      }
      void main() {
        var numbers = <num>[];
        var open = numbers.both;
        String Function(int) byContext = numbers.both;
        var written = Both(numbers).both<double>;
        print([open<num>(1), byContext(1), written(1)]);
        print(open is String Function<B extends num>(B));
      }
    expect:
      stdout: |
        [num num, num int, num double]
        true

  - id: tear-off-evaluates-receiver-once
    title: A tear-off captures the receiver's value when it is made
    rules: [all-forms]
    source: |
      extension Echo on String {
        String echo() => this;
        String Function() get bare => echo;
      }
      void main() {
        var word = 'first';
        var torn = [word.echo, Echo(word).echo, word.bare];
        word = 'second';
        print([for (var f in torn) f()]);
      }
    expect:
      stdout: |
        [first, first, first]

  - id: arguments-are-checked
    title: The receiver does not count among the arguments of an extension method
    rules: [signatures-ignored, explicit-application]
    source: |
      extension Scale on int {
        int by(int factor, {int plus = 0}) => this * factor + plus;
      }
      void main() {
        1.by();
        Scale(2).by(3, 4);
        5.by(6, minus: 7);
      }
    expect:
      diagnostics:
        - at: 1.by()
          kind: argument-mismatch
        - at: Scale(2).by(3, 4)
          kind: argument-mismatch
        - at: '5.by(6, minus: 7)'
          kind: argument-mismatch

  - id: type-argument-counts
    title: The extension and its method each take their own number of type arguments
    rules: [explicit-application]
    source: |
      extension Casting<T> on List<T> {
        void to<R>() {}
        void plain() {}
      }
      void use(List<int> list) {
        Casting<int>(list).to<num>();
        list.to<int, num>();
        list.plain<int>();
        Casting<int, num>(list).plain();
      }
      void main() {}
    expect:
      diagnostics:
        - at: list.to<int, num>()
          kind: type-arguments
        - at: list.plain<int>()
          kind: type-arguments
        - at: Casting<int, num>(list).plain()
          kind: type-arguments

  - id: method-bound-uses-extension-argument
    title: A method's bound is checked with the extension's type argument filled in
    rules: [applicability, explicit-application]
    source: |
      extension Narrow<T> on List<T> {
        void only<S extends T>() {}
      }
      void use(List<num> list) {
        list.only<int>();
        list.only<String>();
        Narrow(list).only<Object>();
      }
      void main() {}
    expect:
      diagnostics:
        - at: list.only<String>()
          kind: bound-violation
        - at: Narrow(list).only<Object>()
          kind: bound-violation

  - id: application-bound-in-every-form
    title: An application's type argument is checked against its bound before a getter or an operator
    rules: [explicit-application, applicability]
    source: |
      extension Sum<T extends num> on List<T> {
        int get total => 0;
        int operator [](int at) => 0;
        int operator -() => 0;
      }
      void use(List<Never> none) {
        Sum<String>(none).total;
        Sum<bool>(none)[0];
        -Sum<Type>(none);
      }
      void main() {}
    expect:
      diagnostics:
        - at: Sum<String>(none).total
          kind: bound-violation
        - at: Sum<bool>(none)[0]
          kind: bound-violation
        - at: '-Sum<Type>(none)'
          kind: bound-violation

  - id: application-bound-in-assignment
    title: An application's type argument is checked against its bound in an assignment
    rules: [explicit-application, applicability]
    source: |
      extension Tally<T extends num> on List<T> {
        int get count => 0;
        set count(int value) {}
      }
      void use(List<Never> none) {
        Tally<int>(none).count += 1;
        Tally<String>(none).count += 2;
        Tally<bool>(none).count = 3;
      }
      void main() {}
    expect:
      diagnostics:
        - at: Tally<String>(none).count += 2
          kind: bound-violation
        - at: Tally<bool>(none).count = 3
          kind: bound-violation

  - id: application-receiver-in-every-form
    title: An application's receiver has to fit the on-type whatever member follows
    rules: [explicit-application]
    source: |
      extension Text on String {
        int get size => 0;
        set size(int value) {}
        int operator [](int at) => 0;
        void operator []=(int at, int value) {}
      }
      void main() {
        Text(1).size = 0;
        Text(2).size += 1;
        Text(3)[0] = 0;
        Text(4)[0]++;
      }
    expect:
      diagnostics:
        - at: Text(1).size = 0
          kind: type-mismatch
        - at: Text(2).size += 1
          kind: type-mismatch
        - at: Text(3)[0] = 0
          kind: type-mismatch
        - at: Text(4)[0]++
          kind: type-mismatch

  - id: cascade-on-application
    title: An application cannot be the target of a cascade
    rules: [explicit-application]
    bugs: [dart-lang/sdk#38417]
    source: |
      extension Twice on int { int get twice => this * 2; }
      var plain = 1..twice;
      var applied = Twice(2)..twice;
      void main() {}
    expect:
      diagnostics:
        - at: Twice(2)..twice
          kind: not-a-value

  - id: application-is-no-operand
    title: An application cannot be an argument, a result, an element or the operand of !, is or await
    rules: [explicit-application]
    source: |
      extension View on int {}
      Future<Object?> use(int n) async {
        print(View(n));
        [View(n)];
        View(n)!;
        View(n) is int;
        await View(n);
        return View(n);
      }
      void main() {}
    expect:
      diagnostics:
        - at: print(View(n))
          kind: not-a-value
        - at: '[View(n)]'
          kind: not-a-value
        - at: View(n)!
          kind: not-a-value
        - at: View(n) is int
          kind: not-a-value
        - at: await View(n)
          kind: not-a-value
        - at: return View(n)
          kind: not-a-value

  - id: application-lacks-object-members
    title: An application has none of the members of Object
    rules: [explicit-application, object-members]
    source: |
      extension View on int {}
      void main() {
        View(1).toString();
        View(2).hashCode;
        View(3) == 3;
      }
    expect:
      diagnostics:
        - at: View(1).toString()
          kind: [undefined-member, undefined-name]
        - at: View(2).hashCode
          kind: undefined-member
        - at: View(3) == 3
          kind: [undefined-member, not-a-value]

  - id: application-lacks-static-members
    title: An application does not reach the extension's static members, nor its name the instance ones
    rules: [explicit-application]
    source: |
      extension Units on int {
        static int base = 10;
        static int unit() => 1;
        int get tens => this ~/ base;
      }
      void main() {
        Units(1).base;
        Units(2).unit();
        Units.tens;
      }
    expect:
      diagnostics:
        - at: Units(1).base
          kind: undefined-member
        - at: Units(2).unit()
          kind: [undefined-member, undefined-name]
        - at: Units.tens
          kind: [undefined-member, no-this]

  - id: extension-is-not-instantiated
    title: An extension's name cannot follow new or const
    rules: [explicit-application]
    source: |
      extension Twice on int { int get twice => this * 2; }
      void main() {
        Twice(1).twice;
        new Twice(2).twice;
        const Twice(3).twice;
      }
    expect:
      diagnostics:
        - at: new Twice(2)
          kind: [undefined-member, undefined-name, invalid-type, not-callable]
        - at: const Twice(3)
          kind: [undefined-member, undefined-name, invalid-type, not-callable, not-constant]

  - id: extension-is-no-type
    title: An extension's name is no type
    rules: [extension-names]
    source: |
      extension Twice on int {}
      void take(Twice value) {}
      bool test(Object value) => value is Twice;
      extension Again on Twice {}
      void main() {}
    expect:
      diagnostics:
        - at: Twice value
          kind: invalid-type
        - at: value is Twice
          kind: invalid-type
        - at: Again on Twice
          kind: invalid-type

  - id: application-of-every-operator
    title: An application takes each operator that its extension declares, over the receiver's own
    rules: [explicit-application]
    source: |
      extension Spelled on int {
        String operator +(int n) => 'plus';
        String operator -() => 'minus';
        String operator ~() => 'tilde';
        String operator <=(int n) => 'at most';
        String operator >>>(int n) => 'shift';
      }
      void main() => print([Spelled(1) + 2, -Spelled(1), ~Spelled(1), Spelled(1) <= 2, Spelled(1) >>> 2, 1 + 2]);
    expect:
      stdout: |
        [plus, minus, tilde, at most, shift, 3]

  - id: ambiguous-in-every-form
    title: Setters, unary operators, implicit calls and object patterns can be ambiguous
    rules: [ambiguity, all-forms]
    source: |
      extension A on bool { set gear(int n) {} int get size => 0; int operator ~() => 0; void call() {} }
      extension B on bool { set gear(int n) {} int get size => 0; int operator ~() => 0; void call() {} }
      void use(bool flag) {
        flag.gear = 1;
        ~flag;
        flag();
        flag..size;
      }
      void main() {}
    expect:
      diagnostics:
        - at: flag.gear = 1
          kind: ambiguous-extension
        - at: ~flag
          kind: ambiguous-extension
        - at: flag()
          kind: ambiguous-extension
        - at: flag..size
          kind: ambiguous-extension

  - id: bodies-keep-this
    title: Closures, generators and async bodies in an extension keep the receiver and its type argument
    rules: [static-type, lexical-first]
    source: |
      extension Later<T> on List<T> {
        String Function() get closure => () => '$T $length';
        Iterable<T> get twice sync* { yield* this; yield* this; }
        Future<String> describe() async { await null; return '$T $first'; }
      }
      void main() async {
        print([1].closure());
        print(['a'].twice.toList());
        print(await [true].describe());
      }
    expect:
      stdout: |
        int 1
        [a, a]
        bool true
