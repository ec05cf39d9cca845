# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: inherited-forms
    title: Getters, setters, methods, operators and the representation are inherited through two levels
    rules: [inherited-members]
    bugs: [dart-lang/sdk#52405]
    source: |
      extension type Row(List<num> cells) {
        num get head => cells.first;
        set head(num value) => cells.first = value;
        num operator [](int at) => cells[at];
        String join() => cells.join('|');
      }
      extension type Counts(List<int> counts) implements Row {}
      extension type Votes(List<int> votes) implements Counts {}
      void main() {
        var votes = Votes([1, 2])..head += 4;
        var join = votes.join;
        print([votes[0], join(), votes.cells, votes.counts]);
      }
    expect:
      stdout: |
        [5, 5|2, [5, 2], [5, 2]]

  - id: inherited-type-arguments
    title: An inherited member runs with the type arguments of the implements clauses
    rules: [inherited-members, static-type-arguments]
    source: |
      extension type Pair<A, B>(Object source) {
        String get types => '$A, $B';
        List<B> operator -() => <B>[];
        Type second() => B;
      }
      extension type Swapped<A, B>(Object source) implements Pair<B, List<A>> {}
      extension type Fixed<T>(Object source) implements Swapped<T, bool> {}
      void main() {
        var fixed = Fixed<int>(0);
        var second = fixed.second;
        print('${fixed.types}; ${(-fixed).runtimeType}; ${second()}');
      }
    expect:
      stdout: |
        bool, List<int>; List<List<int>>; List<int>

  - id: no-dispatch-to-redeclaration
    title: An inherited member calls its own type's members, never a subtype's redeclaration
    rules: [preclusion]
    source: |
      extension type Animal(String name) {
        String get sound => 'silence';
        String speak() => '$name: $sound';
      }
      extension type Dog(String name) implements Animal {
        String get sound => 'bark';
      }
      void main() {
        var dog = Dog('Rex');
        Animal animal = dog;
        print([dog.sound, animal.sound, dog.speak()]);
      }
    expect:
      stdout: |
        [bark, silence, Rex: silence]

  - id: redeclaration-is-no-override
    title: A redeclaration may change the types, the parameters and the kind of a member
    rules: [preclusion]
    bugs: [dart-lang/sdk#52781]
    source: |
      extension type Base(String text) {
        int size() => text.length;
        String get first => text[0];
        int operator +(int more) => more;
      }
      extension type Odd(String text) implements Base, String {
        String get size => 'big';
        List<String> first(int count) => text.split('').take(count).toList();
        bool operator +(bool flag) => !flag;
        void length() => print('long');
      }
      void main() {
        var odd = Odd('abc')..length();
        print([odd.size, odd.first(2), odd + true]);
      }
    expect:
      stdout: |
        long
        [big, [a, b], false]

  - id: redeclaration-infers-nothing
    title: A redeclaration with omitted types takes none from the member that it hides
    rules: [preclusion]
    source: |
      extension type Base(int value) {
        int scaled(int factor) => value * factor;
      }
      extension type Loose(int value) implements Base {
        scaled(factor) => '$factor x $value';
      }
      void main() => print(Loose(2).scaled('many').toUpperCase());
    expect:
      stdout: |
        MANY X 2

  - id: getter-leaves-setter
    title: A getter leaves the inherited setter visible, and a setter the getter
    rules: [preclusion]
    source: |
      class Meter { int level = 1; int limit = 9; }
      extension type Display(Meter meter) implements Meter {
        int get level => meter.level * 100;
        set limit(int most) => print('refused $most');
      }
      void main() {
        var display = Display(Meter());
        display.level += 1;
        display.limit += 1;
        print('${display.meter.level} ${display.limit}');
      }
    expect:
      stdout: |
        refused 10
        101 9

  - id: method-hides-setter
    title: A method hides an inherited setter of its base name, a class's or an extension type's
    rules: [preclusion]
    bugs: [dart-lang/sdk#53717]
    source: |
      class Door { bool open = false; }
      extension type Latch(Door door) {
        set lock(bool on) {}
      }
      extension type Gate(Door door) implements Door, Latch {
        void open() {}
        void lock() {}
      }
      void use(Gate gate) {
        gate..open()..lock();
        gate.open = true;
        gate.lock = true;
      }
      void main() {}
    expect:
      diagnostics:
        - at: gate.open = true
          kind: [undefined-member, not-assignable]
        - at: gate.lock = true
          kind: [undefined-member, not-assignable]

  - id: setter-hides-method
    title: A setter hides an inherited method of its base name, in subtypes too
    rules: [preclusion]
    source: |
      extension type Text(String text) implements String {
        set trim(bool on) {}
      }
      extension type Title(String text) implements Text {}
      void use(Text text, Title title) {
        title.trim = true;
        text.trim();
        print(title.trim);
      }
      void main() {}
    expect:
      diagnostics:
        - at: text.trim()
          kind: undefined-member
        - at: print(title.trim)
          kind: undefined-member

  - id: representation-hides-inherited
    title: The representation's name hides an inherited getter or method
    rules: [preclusion]
    source: |
      extension type Wrapped(List<int> reversed) implements List<int> {}
      extension type Sorted(List<int> sort) implements List<int> {}
      void main() {
        print(Wrapped([4, 5]).reversed);
        print(Sorted([2, 1]).sort);
      }
    expect:
      stdout: |
        [4, 5]
        [2, 1]

  - id: unveiled-members-dispatch
    title: A member of an implemented class runs the representation object's override, in every form
    rules: [unveiled-members]
    source: |
      class Account {
        int balance = 0;
        String describe() => 'account';
        int operator [](int year) => 0;
      }
      class Savings extends Account {
        set balance(int value) => super.balance = value * 2;
        String describe() => 'savings';
        int operator [](int year) => balance + year;
      }
      extension type Mine(Account account) implements Account {}
      void main() {
        var mine = Mine(Savings())..balance += 5;
        print([mine.describe(), mine[1], mine.describe == mine.account.describe]);
      }
    expect:
      stdout: |
        [savings, 11, true]

  - id: only-the-implemented-type-is-unveiled
    title: Implementing a supertype of the representation type shows that type's members and signatures only
    rules: [unveiled-members]
    source: |
      extension type View(List<int> items) implements Iterable<num> {}
      void use(View view) {
        num first = view.first;
        int last = view.last;
        view.add(1);
        view[0];
      }
      void main() {}
    expect:
      diagnostics:
        - at: int last = view.last
          kind: type-mismatch
        - at: view.add(1)
          kind: undefined-member
        - at: view[0]
          kind: undefined-member

  - id: unveiled-arithmetic
    title: Arithmetic on an implemented int gives an int, which a compound assignment cannot store back
    rules: [unveiled-members]
    source: |
      extension type Count(int value) implements int {}
      void use(Count count) {
        int sum = count + count;
        double half = count * 0.5;
        count += 1;
        count++;
      }
      void main() {}
    expect:
      diagnostics:
        - at: count += 1
          kind: type-mismatch
        - at: count++
          kind: type-mismatch

  - id: redeclared-arithmetic
    title: A redeclared operator or clamp has its own return type, not that of int's rule
    rules: [preclusion, unveiled-members]
    source: |
      extension type Hour(int value) implements int {
        Hour operator +(int more) => Hour((value + more) % 24);
        String remainder(int by) => 'left ${value % by}';
        Hour clamp(int low, int high) => Hour(value.clamp(low, high));
      }
      void main() {
        Hour hour = Hour(23) + 3;
        hour += 1;
        print([hour, hour - 5, Hour(23).clamp(9, 17) + 8, hour.remainder(2).length]);
      }
    expect:
      stdout: |
        [3, -2, 1, 6]

  - id: literal-is-not-converted
    title: No number literal has an extension type, even one that implements double
    rules: [subtyping]
    source: |
      extension type Meters(double value) implements double {}
      Meters made = Meters(1);
      Meters whole = 1;
      Meters half = 0.5;
      void main() {}
    expect:
      diagnostics:
        - at: Meters whole = 1
          kind: type-mismatch
        - at: Meters half = 0.5
          kind: type-mismatch

  - id: combined-signature
    title: A member of two implemented classes has the more specific signature
    rules: [unveiled-members, inherited-conflicts]
    source: |
      abstract class Source { num read(int at); }
      abstract class Exact { int read(num at); }
      class Sensor implements Source, Exact { int read(num at) => at.round(); }
      extension type Loose(Sensor sensor) implements Source {}
      extension type Probe(Sensor sensor) implements Loose, Exact {}
      void main() => print(Probe(Sensor()).read(2.6).isOdd);
    expect:
      stdout: |
        true

  - id: unveiled-member-checks-covariance
    title: A member of an implemented class keeps its run-time check of a covariant argument
    rules: [unveiled-members]
    source: |
      extension type Numbers(List<num> items) implements List<num> {}
      void main() {
        var numbers = Numbers(<int>[1])..add(2);
        print(numbers);
        numbers[0] = 0.5;
      }
    expect:
      stdout: |
        [1, 2]
      throws:
        type: TypeError

  - id: unveiled-getter-is-checked-by-caller
    title: Reading a contravariant member of an implemented class is checked at the read
    rules: [unveiled-members]
    source: |
      class Drain<T> {
        void Function(T) get accept => (T value) {};
      }
      extension type Pipe<T>(Drain<T> drain) implements Drain<T> {}
      void main() {
        Pipe<int> exact = Pipe(Drain<int>());
        print(exact.accept.runtimeType);
        Pipe<num> wide = exact;
        print(wide.accept.runtimeType);
      }
    expect:
      stdout: |
        (int) => void
      throws:
        type: TypeError

  - id: implemented-types-in-statements
    title: An extension type that implements Iterable, Map, Stream or bool serves where the language needs one
    rules: [unveiled-members, subtyping]
    source: |
      extension type Path(List<int> steps) implements Iterable<int> {}
      extension type Env(Map<String, int> vars) implements Map<String, int> {}
      extension type Feed(Stream<int> events) implements Stream<int> {}
      extension type Flag(bool on) implements bool {}
      Iterable<int> replay(Path path) sync* { yield* path; }
      void main() async {
        for (var step in Path([1])) print(step.isOdd);
        print({...Env({'a': 2}), if (Flag(true) && !Flag(false)) 'b': 3});
        print({...Path([4]), ...replay(Path([5]))});
        await for (var event in Feed(Stream.value(6))) print(event.isEven);
      }
    expect:
      stdout: |
        true
        {a: 2, b: 3}
        {4, 5}
        true

  - id: hidden-types-in-statements
    title: Without implements, an extension type is no iterable, condition or throwable object
    rules: [subtyping]
    source: |
      extension type Path(List<int> steps) {
        Iterator<int> get iterator => steps.iterator;
      }
      extension type Flag(bool on) {}
      void use(Path path, Flag flag) {
        for (var step in path) {}
        print([...path]);
        if (flag) {}
        throw flag;
      }
      void main() {}
    expect:
      diagnostics:
        - at: var step in path
          kind: [type-mismatch, nullable-receiver]
        - at: '[...path]'
          kind: [type-mismatch, nullable-receiver]
        - at: if (flag)
          kind: [type-mismatch, nullable-receiver]
        - at: throw flag
          kind: type-mismatch

  - id: loop-ignores-redeclared-iterator
    title: A for-in loop and a spread use the Iterable's iterator, not a redeclared one
    rules: [unveiled-members]
    source: |
      extension type Backwards(List<int> items) implements Iterable<int> {
        Iterator<int> get iterator => items.reversed.iterator;
      }
      void main() {
        var backwards = Backwards([1, 2]);
        print([for (var item in backwards) item, ...backwards]);
        print((backwards.iterator..moveNext()).current);
      }
    expect:
      stdout: |
        [1, 2, 1, 2]
        2

  - id: diamond
    title: One declaration may be inherited along two paths
    rules: [inherited-conflicts]
    source: |
      extension type Root(int value) {
        String get origin => 'root $value';
        int operator -() => 0 - value;
      }
      extension type Left(int l) implements Root {}
      extension type Right(int r) implements Root {}
      extension type Leaf(int both) implements Left, Right {}
      void main() => print([Leaf(1).origin, -Leaf(2), Leaf(3).value]);
    expect:
      stdout: |
        [root 1, -2, 3]

  - id: two-declarations-conflict
    title: Two inherited methods, setters or operators of one name conflict although their types agree
    rules: [inherited-conflicts]
    source: |
      extension type Runs(int a) { void go() {} }
      extension type Walks(int b) { void go() {} }
      extension type Loud(int c) { set volume(int level) {} }
      extension type Soft(int d) { set volume(int level) {} }
      extension type Up(int e) { int operator ~() => 1; }
      extension type Down(int f) { int operator ~() => 1; }
      extension type Mover(int n) implements Runs, Walks {}
      extension type Speaker(int n) implements Loud, Soft {}
      extension type Lift(int n) implements Up, Down {}
      void main() {}
    expect:
      diagnostics:
        - at: Mover
          kind: name-clash
        - at: Speaker
          kind: name-clash
        - at: Lift
          kind: name-clash

  - id: representations-conflict
    title: Two inherited representations of one name conflict unless the subtype has that name too
    rules: [inherited-conflicts]
    source: |
      extension type Width(int value) {}
      extension type Height(int value) {}
      extension type Side(int value) implements Width, Height {}
      extension type Edge(int length) implements Width, Height {}
      void main() {}
    expect:
      diagnostics:
        - at: Edge
          kind: name-clash

  - id: redeclaration-on-one-path-conflicts
    title: A redeclaration conflicts with the original when both are inherited
    rules: [inherited-conflicts]
    source: |
      extension type Root(int value) { void show() {} }
      extension type Fancy(int value) implements Root { void show() {} }
      extension type Leaf(int value) implements Fancy, Root {}
      void main() {}
    expect:
      diagnostics:
        - at: Leaf
          kind: name-clash

  - id: class-and-extension-type-members-conflict
    title: An inherited extension type member conflicts with a member of an implemented class
    rules: [inherited-conflicts]
    source: |
      extension type Measured(String text) { int get length => 0; }
      extension type Word(String text) implements Measured, String {}
      void main() {}
    expect:
      diagnostics:
        - at: Word
          kind: name-clash

  - id: no-combined-signature
    title: Members of two implemented classes need a combined signature, even if the representation has one
    rules: [inherited-conflicts]
    source: |
      abstract class Reader { Object read(num at); }
      abstract class Counter { int read(int at); }
      abstract class Device implements Reader, Counter { int read(num at); }
      extension type Port(Device device) implements Reader, Counter {}
      void main() {}
    expect:
      diagnostics:
        - at: Port
          kind: [name-clash, invalid-override]

  - id: inherited-method-and-setter-conflict
    title: An inherited method conflicts with an inherited setter of its base name
    rules: [inherited-conflicts, member-conflicts]
    source: |
      extension type Action(int id) { void mute() {} }
      extension type Option(int id) { set mute(bool on) {} }
      extension type Control(int id) implements Action, Option {}
      void main() {}
    expect:
      diagnostics:
        - at: Control
          kind: name-clash

  - id: redeclaring-settles-conflicts
    title: A member of the contested name settles each kind of conflict
    rules: [inherited-conflicts, preclusion]
    source: |
      extension type Runs(String a) { String go() => 'run'; int get length => 0; }
      extension type Walks(String b) { String go() => 'walk'; }
      extension type Hiker(String name) implements Runs, Walks, String {
        String get go => '${(this as Runs).go()} and ${(this as Walks).go()}';
        String length() => 'far';
      }
      void main() => print('${Hiker('x').go} ${Hiker('x').length()}');
    expect:
      stdout: |
        run and walk far

  - id: private-members-of-other-libraries
    title: Private members of different libraries have different names, and do not conflict
    rules: [inherited-conflicts]
    source: |
      import 'base.dart';
      extension type Local(int _raw) { String _tag() => 'local'; }
      extension type Both(int value) implements Remote, Local {}
      void main() => print('${Both(1)._tag()} ${Both(2).tag} ${Both(3)._raw}');
    files:
      base.dart: |
        extension type Remote(int _raw) {
          String _tag() => 'remote';
          String get tag => _tag();
        }
    expect:
      stdout: |
        local remote 3
