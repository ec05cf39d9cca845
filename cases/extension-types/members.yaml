# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: operators
    title: Binary, unary and comparison operators resolve to the extension type's
    rules: [invocation]
    source: |
      extension type Clock(int hour) {
        Clock operator +(int hours) => Clock((hour + hours) % 12);
        Clock operator -() => Clock(12 - hour);
        Clock operator ~() => this + 6;
        bool operator <(Clock other) => hour > other.hour;
      }
      void main() {
        var clock = Clock(11);
        print([clock + 3, -clock, ~clock, clock < Clock(2)]);
        print([clock++, clock, clock += 5]);
      }
    expect:
      stdout: |
        [2, 1, 5, true]
        [11, 0, 5]

  - id: compound-property
    title: Compound, if-null and increment assignments evaluate the receiver once and use both accessors
    rules: [invocation]
    source: |
      extension type Stock(Map<String, int> shelf) {
        int get nails => shelf['nails'] ?? 0;
        set nails(int count) => shelf['nails'] = count * 10;
        int? get bolts => shelf['bolts'];
        set bolts(int? count) => shelf['bolts'] = count!;
      }
      final shelf = <String, int>{};
      var visits = 0;
      Stock visit() { visits++; return Stock(shelf); }
      void main() {
        print([visit().nails += 2, visit().nails++, --visit().nails]);
        print([visit().bolts ??= 4, visit().bolts ??= 5]);
        print('$shelf $visits');
      }
    expect:
      stdout: |
        [2, 20, 209]
        [4, 4]
        {nails: 2090, bolts: 4} 5

  - id: index-forms
    title: Index reads, writes, compound and if-null assignments use the extension type's operators
    rules: [invocation]
    source: |
      extension type OneBased<T>(List<T> items) {
        T operator [](int at) => items[at - 1];
        void operator []=(int at, T item) { items[at - 1] = item; }
      }
      void main() {
        var counts = OneBased([10, 20]);
        print([counts[1] = 11, counts[2] += 2, counts[1]++, counts.items]);
        var names = OneBased<String?>([null, 'b']);
        print([names[1] ??= 'a', names[2] ??= 'c', names.items]);
      }
    expect:
      stdout: |
        [11, 22, 11, [12, 22]]
        [a, b, [a, b]]

  - id: null-aware-forms
    title: Null-aware calls, assignments, indexes and cascades skip a missing receiver
    rules: [invocation, nullability]
    source: |
      extension type Tape(List<int> cells) {
        int operator [](int at) => cells[at];
        void operator []=(int at, int value) { cells[at] = value; }
        int get head => cells.first;
        set head(int value) => cells.first = value;
        void push(int value) => cells.add(value);
      }
      void use(Tape? tape) {
        tape?..push(2)..[1] *= 3..head;
        print([tape?.head += 4, tape?[1], tape?[0]++, tape?.head.isEven]);
      }
      void main() {
        use(Tape([1]));
        use(null);
      }
    expect:
      stdout: |
        [5, 6, 5, true]
        [null, null, null, null]

  - id: missing-members
    title: No form of access reaches a member that only the representation has
    rules: [invocation]
    source: |
      extension type Stack(List<int> items) {}
      void use(Stack stack) {
        stack.length = 0;
        stack[0];
        stack + [1];
        stack..clear();
        var push = stack.add;
        if (stack case Stack(:var first)) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: stack.length = 0
          kind: undefined-member
        - at: stack[0]
          kind: undefined-member
        - at: stack + [1]
          kind: undefined-member
        - at: stack..clear()
          kind: undefined-member
        - at: stack.add
          kind: undefined-member
        - at: :var first
          kind: undefined-member

  - id: dynamic-representation-is-not-dynamic
    title: An extension type over dynamic has only its own members
    rules: [invocation]
    source: |
      extension type Json(dynamic data) {
        int get size => data.length;
      }
      void use(Json json) {
        json.length;
        String text = json;
      }
      void main() {}
    expect:
      diagnostics:
        - at: json.length
          kind: undefined-member
        - at: String text = json
          kind: type-mismatch

  - id: half-a-property
    title: A compound assignment needs both accessors, and both index operators
    rules: [invocation]
    source: |
      extension type Port(int id) {
        int get input => id;
        set output(int value) {}
        int operator [](int at) => at;
      }
      void use(Port port) {
        port.input += 1;
        port.output++;
        port[0] -= 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: port.input += 1
          kind: [undefined-member, not-assignable]
        - at: port.output++
          kind: undefined-member
        - at: port[0] -= 1
          kind: undefined-member

  - id: arguments-are-checked
    title: Methods, setters and operators check their arguments after substitution
    rules: [invocation]
    source: |
      extension type Bin<T>(List<T> items) {
        void put(T item) {}
        set top(T item) {}
        Bin<T> operator <<(T item) => this;
        void fill<S extends T>(S item) {}
      }
      void use(Bin<int> bin) {
        bin.put('a');
        bin.top = 1.5;
        bin << null;
        bin.fill<num>(1);
        bin.put();
      }
      void main() {}
    expect:
      diagnostics:
        - at: bin.put('a')
          kind: type-mismatch
        - at: bin.top = 1.5
          kind: type-mismatch
        - at: bin << null
          kind: type-mismatch
        - at: bin.fill<num>(1)
          kind: bound-violation
        - at: bin.put()
          kind: argument-mismatch

  - id: dynamic-argument-is-checked-erased
    title: A dynamic argument is checked against the erased parameter type
    rules: [invocation]
    source: |
      extension type Meters(int value) {
        Meters plus(Meters other) => Meters(value + other.value);
      }
      void main() {
        dynamic number = 2, text = 'far';
        print(Meters(1).plus(number));
        Meters(1).plus(text);
      }
    expect:
      stdout: |
        3
      throws:
        type: TypeError

  - id: type-arguments-are-static
    title: A member sees the static type arguments, not those of the representation object
    rules: [static-type-arguments]
    source: |
      extension type Bag<T>(List<T> items) {
        Type get element => T;
        bool accepts(Object item) => item is T;
        List<T> operator *(int times) => <T>[];
      }
      Type through<S>(Bag<S> bag) => bag.element;
      void main() {
        Bag<int> exact = Bag([1]);
        Bag<num> wide = exact;
        print('${exact.element} ${wide.element} ${through<Object>(exact)}');
        print('${exact.accepts(1.5)} ${wide.accepts(1.5)} ${(wide * 2).runtimeType}');
      }
    expect:
      stdout: |
        int num Object
        false true List<num>

  - id: no-covariance-check-in-member
    title: A member checks no argument against a run-time type argument, but the representation's own methods do
    rules: [static-type-arguments]
    source: |
      extension type Bag<T>(List<T> items) {
        void show(T item) => print('saw $item');
        void put(T item) => items.add(item);
      }
      void main() {
        Bag<num> bag = Bag<int>([]);
        bag.show(1.5);
        bag.put(1.5);
      }
    expect:
      stdout: |
        saw 1.5
      throws:
        type: TypeError

  - id: receiver-is-a-type-variable
    title: A type variable, bounded or promoted, has the members of its extension type
    rules: [invocation, static-type-arguments]
    source: |
      extension type Cell<T>(List<T> slot) implements Object {
        T get value => slot.first;
        set value(T next) => slot.first = next;
        String operator %(String label) => '$label $T';
      }
      String bounded<C extends Cell<num>>(C cell) => '${cell % 'bound'} ${cell.value += 1}';
      String promoted<X>(X thing) => thing is Cell<Object> ? '${thing % 'promoted'} ${thing.value}' : 'no';
      void main() {
        print(bounded(Cell<int>([1])));
        print(promoted([7]));
      }
    expect:
      stdout: |
        bound num 2
        promoted Object 7

  - id: bound-that-may-be-null
    title: A type variable has the members of its bound although that extension type does not implement Object
    rules: [invocation, nullability]
    bugs: [dart-lang/sdk#55433]
    disputed:
      text: >-
        The compilers accept this. The analyzer rejects the receiver as potentially null, and upstream has not said
        which is to change.
      url: https://github.com/dart-lang/sdk/issues/55433
    source: |
      extension type Meters(int value) { String get shown => '$value m'; }
      String show<M extends Meters>(M? length) => length == null ? 'none' : length.shown;
      void main() => print(show(Meters(2)));
    expect:
      stdout: |
        2 m

  - id: method-tear-offs
    title: A tear-off keeps its receiver, default values and type arguments
    rules: [tear-offs]
    source: |
      extension type Label<T>(String text) {
        String wrap([String edge = '*']) => '$edge$text$edge';
        String pair<S>(S other, {int gap = 1}) => '$T${' ' * gap}$S';
      }
      void main() {
        var label = Label<int>('a');
        var wrap = label.wrap;
        label = Label('b');
        String Function(bool) inferred = label.pair;
        var explicit = label.pair<num>;
        print([wrap(), wrap('|'), inferred(true), explicit(1, gap: 0)]);
      }
    expect:
      stdout: |
        [*a*, |a|, int bool, intnum]

  - id: tear-offs-with-other-type-arguments
    title: Tear-offs from one object differ when their static type arguments do
    rules: [tear-offs]
    source: |
      extension type Probe<T>(Object target) {
        bool fits(T sample) => target is T;
      }
      void main() {
        Probe<int> exact = Probe(1.5);
        Probe<num> wide = exact;
        print('${exact.fits == wide.fits} ${exact.fits.runtimeType} ${wide.fits.runtimeType}');
      }
    expect:
      stdout: |
        false (int) => bool (num) => bool

  - id: lexical-scope-first
    title: A bare name finds the body's member, then a top-level one, and only then an inherited one
    rules: [scopes]
    source: |
      String own() => 'top own';
      String inherited() => 'top inherited';
      extension type Base(int value) {
        String inherited() => 'base inherited';
        String other() => 'base other';
      }
      extension type Derived(int value) implements Base {
        String own() => 'derived own';
        List<String> all() => [own(), inherited(), this.inherited(), other()];
      }
      void main() => print(Derived(1).all());
    expect:
      stdout: |
        [derived own, top inherited, base inherited, base other]

  - id: this-is-not-the-representation
    title: this has the extension type and the representation variable the representation type
    rules: [scopes]
    source: |
      extension type Meters(int value) {
        Meters get self => this;
        int get plain => this;
        Meters get wrapped => value;
        bool get even => isEven;
      }
      void main() {}
    expect:
      diagnostics:
        - at: int get plain => this;
          kind: type-mismatch
        - at: value;
          kind: type-mismatch
        - at: isEven
          kind: [undefined-member, undefined-name]

  - id: closures-capture-this
    title: Closures and generators in a member keep the receiver and its type arguments
    rules: [scopes]
    source: |
      extension type Steps<T>(int count) {
        String Function() get describe => () => '$count of $T';
        Stream<int> get down async* {
          if (count == 0) return;
          yield count;
          yield* Steps<T>(count - 1).down;
        }
      }
      void main() async {
        var (first, second) = (Steps<int>(1).describe, Steps<bool>(2).describe);
        print('${first()}, ${second()}, ${await Steps(3).down.toList()}');
      }
    expect:
      stdout: |
        1 of int, 2 of bool, [3, 2, 1]

  - id: extension-fills-gaps
    title: An extension adds members to an extension type, and loses to declared, inherited and unveiled ones
    rules: [extensions, extension-resolution/instance-wins]
    source: |
      extension type Base(String text) {
        String inherited() => 'base';
      }
      extension type Name(String text) implements Base, Pattern {
        String get own => 'own';
      }
      extension Extra on Name {
        String get own => 'extension';
        String inherited() => 'extension';
        List<int> allMatches(String input) => [];
        String get length => 'extension';
      }
      void main() {
        var name = Name('a');
        print([name.own, name.inherited(), name.allMatches('aa').length, name.length, Extra(name).own]);
      }
    expect:
      stdout: |
        [own, base, 2, extension, extension]

  - id: base-name-blocks-extension
    title: The representation's getter blocks an extension's setter, and []= blocks []
    rules: [extensions]
    source: |
      extension type Slot(int value) {
        void operator []=(int at, int item) {}
      }
      extension on Slot {
        set value(int next) {}
        int operator [](int at) => at;
      }
      void use(Slot slot) {
        slot.value = 1;
        print(slot[0]);
      }
      void main() {}
    expect:
      diagnostics:
        - at: slot.value = 1
          kind: [undefined-member, not-assignable]
        - at: print(slot[0])
          kind: undefined-member

  - id: extensions-on-supertypes
    title: An extension on Object applies only if the type implements it, and the most specific one wins
    rules: [extensions, nullability]
    source: |
      extension type Opaque(int value) {}
      extension type Solid(int value) implements Object {}
      extension type Open(int value) implements Solid, num {}
      extension on Object? { String get seen => 'Object?'; }
      extension on Object { String get seen => 'Object'; }
      extension on num { String get seen => 'num'; }
      extension on int { String get seen => 'int'; }
      void main() => print([Opaque(1).seen, Solid(1).seen, Open(1).seen]);
    expect:
      stdout: |
        [Object?, Object, num]

  - id: call-method
    title: A call method is invoked implicitly, with type arguments, through this and when inherited
    rules: [call]
    source: |
      extension type Prefix(String text) {
        String call<T>(T value, {String gap = ' '}) => '$text$gap$value:$T';
        String get sample => this(0);
      }
      extension type Title(String text) implements Prefix {}
      void main() {
        var prefix = Prefix('no');
        print([prefix(1), prefix<num>(2, gap: '.'), prefix.sample, Title('dr')('x')]);
      }
    expect:
      stdout: |
        [no 1:int, no.2:num, no 0:int, dr x:String]

  - id: implicit-call-tear-off
    title: Where a function is expected, the call method is torn off and instantiated
    rules: [call]
    bugs: [dart-lang/sdk#54339, dart-lang/sdk#54341]
    source: |
      extension type Twice(int unused) {
        List<T> call<T>(T item) => [item, item];
      }
      void main() {
        Function any = Twice(0);
        List<num> Function(num) typed = Twice(0);
        print('${any('a')} ${typed(1).runtimeType} ${[true].map(Twice(0)).first}');
        Object? kept = Twice(7);
        print(kept);
      }
    expect:
      stdout: |
        [a, a] List<num> [true, true]
        7

  - id: unveiled-call-method
    title: The call method of an implemented class is invoked and torn off, unless it is redeclared
    rules: [call, unveiled-members]
    source: |
      class Greeter { String call(String name) => 'hello $name'; }
      extension type Host(Greeter greeter) implements Greeter {}
      extension type Butler(Greeter greeter) implements Greeter { String call(String name) => 'welcome $name'; }
      void main() {
        List<String Function(String)> all = [Host(Greeter()), Butler(Greeter())];
        print([Host(Greeter())('a'), Butler(Greeter())('b'), for (var greet in all) greet('c')]);
      }
    expect:
      stdout: |
        [hello a, welcome b, hello c, welcome c]

  - id: call-getter-is-not-callable
    title: A getter or a representation named call does not make a value callable
    rules: [call]
    bugs: [dart-lang/sdk#59963, dart-lang/sdk#55803]
    source: |
      extension type Check(bool Function(int) call) {}
      extension type Lazy(int value) {
        int Function() get call => () => value;
      }
      void use(Check check, Lazy lazy) {
        print(check.call(1));
        print(check(2));
        print(lazy());
      }
      void main() {}
    expect:
      diagnostics:
        - at: check(2)
          kind: not-callable
        - at: lazy()
          kind: not-callable

  - id: function-representation-is-hidden
    title: An extension type over a function is neither callable nor a function
    rules: [call]
    source: |
      extension type Action(void Function() run) {}
      void use(Action action) {
        action();
        void Function() plain = action;
      }
      void main() {}
    expect:
      diagnostics:
        - at: action()
          kind: [not-callable, undefined-member]
        - at: void Function() plain = action
          kind: type-mismatch
