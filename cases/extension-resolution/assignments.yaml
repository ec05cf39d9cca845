# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: explicit-compound-index
    title: A compound assignment to an applied index combines what [] gives, not the index
    rules: [explicit-application]
    bugs: [dart-lang/sdk#39527]
    source: |
      class Tape {
        final String marks;
        Tape(this.marks);
        Tape operator +(int n) => Tape('$marks+$n');
      }
      extension Cells on Tape {
        Tape operator [](int at) => Tape('cell$at');
        void operator []=(int at, Tape value) => print(value.marks);
      }
      void main() {
        Cells(Tape(''))[4] += 2;
        ++Cells(Tape(''))[5];
        print(Cells(Tape(''))[6]++ is Tape);
      }
    expect:
      stdout: |
        cell4+2
        cell5+1
        cell6+1
        true

  - id: assignment-gives-assigned-value
    title: An assignment through an extension has the assigned value, whatever the setter does
    rules: [all-forms, explicit-application]
    source: |
      extension Lossy on bool {
        set mark(num value) { value = -1; }
        void operator []=(int at, num value) { value = -2; }
      }
      void main() {
        print([true.mark = 1, Lossy(true).mark = 2]);
        print([true[0] = 3, Lossy(true)[0] = 4]);
        print((true.mark = 5).isOdd && (Lossy(true)[0] = 6).isEven);
      }
    expect:
      stdout: |
        [1, 2]
        [3, 4]
        true

  - id: increments-give-old-or-new-value
    title: A postfix increment through an extension gives the old value and a prefix one the new
    rules: [all-forms, explicit-application]
    source: |
      class Counter { int raw = 0; }
      extension Ticks on Counter {
        int get ticks => raw;
        set ticks(int value) => raw = value;
        int operator [](String unit) => raw;
        void operator []=(String unit, int value) => raw = value;
      }
      void main() {
        var c = Counter();
        print([c.ticks++, ++c.ticks, Ticks(c).ticks++, ++Ticks(c).ticks]);
        print([c['s']--, --c['s'], Ticks(c)['s']--, --Ticks(c)['s']]);
      }
    expect:
      stdout: |
        [0, 2, 2, 4]
        [4, 2, 2, 0]

  - id: if-null-assignment-forms
    title: '??= through an extension calls the setter only when the getter gives null'
    rules: [all-forms, explicit-application]
    source: |
      extension Slots on Map<int, String> {
        String? get head => this[0];
        set head(String? value) => this[0] = '$value!';
      }
      extension ByName on int {
        String? operator [](String key) => key == 'known' ? 'old' : null;
        void operator []=(String key, String value) => print('stored $value');
      }
      void main() {
        var map = <int, String>{};
        print([map.head ??= 'a', Slots(map).head ??= 'b']);
        print([1['known'] ??= 'c', ByName(1)['other'] ??= 'd']);
      }
    expect:
      stdout: |
        [a, a!]
        stored d
        [old, d]

  - id: explicit-if-null-assignment
    title: "??= through an application uses the extension's accessors, not the receiver's field"
    rules: [explicit-application]
    source: |
      class Profile { String? title = 'field'; }
      extension Draft on Profile {
        String? get title => null;
        set title(String? value) => print('draft $value');
      }
      void main() => print(Draft(Profile()).title ??= 'new');
    expect:
      stdout: |
        draft new
        new

  - id: compound-evaluates-once
    title: The receiver and the index of a compound assignment are evaluated once, before the accessors
    rules: [all-forms, explicit-application]
    source: |
      T note<T>(String what, T value) { print(what); return value; }
      extension Digits on String {
        int operator [](Object at) => note('get', 1);
        void operator []=(Object at, int value) => print('set $value');
      }
      void main() {
        Digits(note('receiver', ''))[note('index', 0)] += note('operand', 2);
      }
    expect:
      stdout: |
        receiver
        index
        get
        operand
        set 3

  - id: accessors-give-contexts
    title: Each parameter of a generic extension's setter and []= is the context of its own argument
    rules: [all-forms, static-type]
    source: |
      class Grid<K, V> {}
      extension Fill<K, V> on Grid<K, V> {
        set all(List<V> values) => print(values is List<String>);
        void operator []=(List<K> keys, V value) => print('${keys is List<int>} $value');
      }
      void main() {
        Grid<int, String>().all = [];
        Fill(Grid<int, String>()).all = [];
        Grid<int, double>()[[]] = 1;
        Fill(Grid<int, double>())[[]] = 2;
      }
    expect:
      stdout: |
        true
        true
        true 1.0
        true 2.0

  - id: assigned-values-are-checked
    title: Every form of assignment checks its value against the extension's instantiated setter
    rules: [all-forms, explicit-application]
    source: |
      class Cell<T> {}
      extension Store<T> on Cell<T> {
        T get held => throw 0;
        set held(T value) {}
        void operator []=(int at, T value) {}
      }
      void fill(Cell<int> cell) {
        cell.held = 'a';
        Store(cell).held += 0.5;
        cell[0] = 'b';
        Store(cell)['c'] = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: cell.held = 'a'
          kind: type-mismatch
        - at: Store(cell).held += 0.5
          kind: type-mismatch
        - at: cell[0] = 'b'
          kind: type-mismatch
        - at: Store(cell)['c'] = 0
          kind: type-mismatch

  - id: dynamic-operands-are-cast
    title: A dynamic value is cast to the parameter type of an extension's setter, operator or method
    rules: [all-forms]
    source: |
      extension Strict on bool {
        set size(int value) => print('set');
        void operator []=(int at, int value) => print('stored');
        void operator +(int other) => print('added');
        void take({required int count}) => print('taken');
      }
      void main() {
        dynamic text = 'one';
        for (var use in [() { true.size = text; }, () { Strict(true)[text] = 0; }, () { true + text; }, () { true.take(count: text); }]) {
          try { use(); } on TypeError { print('cast failed'); }
        }
      }
    expect:
      stdout: |
        cast failed
        cast failed
        cast failed
        cast failed

  - id: index-halves-in-rival-extensions
    title: '[] in one extension and []= in an equally specific one are ambiguous in every use'
    rules: [base-name, ambiguity]
    bugs: [dart-lang/sdk#38485]
    source: |
      class Shelf {}
      extension Reading on Shelf { int operator [](int at) => 0; }
      extension Writing on Shelf { void operator []=(int at, int book) {} }
      void use(Shelf shelf) {
        shelf[1];
        shelf[2] = 0;
        shelf[3]++;
      }
      void main() {}
    expect:
      diagnostics:
        - at: shelf[1]
          kind: ambiguous-extension
        - at: shelf[2] = 0
          kind: ambiguous-extension
        - at: shelf[3]++
          kind: ambiguous-extension

  - id: application-lacks-one-half
    title: A compound assignment through an application needs both accessors from that extension
    rules: [explicit-application, base-name]
    source: |
      class Gauge {
        int level = 0;
        int operator [](int at) => 0;
      }
      extension Partial on Gauge {
        int get level => 1;
        void operator []=(int at, int value) {}
      }
      void use(Gauge gauge) {
        Partial(gauge).level += 1;
        Partial(gauge)[0] += 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: Partial(gauge).level += 1
          kind: [undefined-member, not-assignable]
        - at: Partial(gauge)[0] += 1
          kind: undefined-member

  - id: method-blocks-accessors
    title: An instance method hides an extension's setter, and an instance []= its []
    rules: [base-name]
    source: |
      class Door {
        void open() {}
        void operator []=(int at, int value) {}
      }
      extension on Door {
        set open(bool value) {}
        int operator [](int at) => 0;
      }
      void use(Door door) {
        door.open = true;
        print(door[0]);
      }
      void main() {}
    expect:
      diagnostics:
        - at: door.open = true
          kind: [undefined-member, not-assignable]
        - at: print(door[0])
          kind: undefined-member

  - id: extension-method-is-not-assignable
    title: An extension's method cannot be assigned to, nor its lone setter read
    rules: [base-name]
    source: |
      extension Parts on int {
        void run() {}
        set gear(int value) {}
      }
      void use(int n) {
        n.run = () {};
        print(n.gear);
        Parts(n).gear++;
      }
      void main() {}
    expect:
      diagnostics:
        - at: n.run = () {}
          kind: [undefined-member, not-assignable]
        - at: print(n.gear)
          kind: undefined-member
        - at: Parts(n).gear++
          kind: undefined-member

  - id: loop-variable-is-extension-setter
    title: A for-in loop assigns to a bare name through an extension's setter
    rules: [lexical-first, all-forms]
    source: |
      class Printer {
        void run() { for (page in [1, 2]) {} }
      }
      extension Pages<T extends Printer> on T {
        set page(int number) => print('page $number');
        void again() { for (page in [3]) {} }
      }
      void main() => Printer()..run()..again();
    expect:
      stdout: |
        page 1
        page 2
        page 3

  - id: own-setter-hides-top-level
    title: Inside an extension, its setters take an assignment from top-level declarations of any kind
    rules: [lexical-first]
    bugs: [dart-lang/sdk#37925]
    source: |
      int get width => 0;
      int height = 0;
      void depth() {}
      extension Sizing on String {
        set width(int value) => print('width $value');
        set height(int value) => print('height $value');
        static set depth(int value) => print('depth $value');
        void resize() {
          width = 1;
          height = 2;
          depth = 3;
        }
      }
      void main() => ''.resize();
    expect:
      stdout: |
        width 1
        height 2
        depth 3

  - id: own-setter-hides-getters
    title: Inside an extension, its lone setter keeps a bare read from a top-level getter
    rules: [lexical-first, base-name]
    source: |
      int get speed => 1;
      extension Motor on String {
        set speed(int value) {}
        int read() => speed;
      }
      void main() {}
    expect:
      diagnostics:
        - at: => speed
          kind: [undefined-member, undefined-name]

  - id: bare-compound-assignments
    title: Inside an extension, bare compound assignments use its own accessors and this.name the field
    rules: [lexical-first]
    source: |
      class Account { int? credit = 100; }
      int? ledger;
      extension Shadow on Account {
        int? get credit => ledger;
        set credit(int? value) => ledger = value;
        void deposit() {
          credit ??= 1;
          credit = credit! + 1;
          this.credit ??= 0;
        }
      }
      void main() => print('${(Account()..deposit()).credit} $ledger');
    expect:
      stdout: |
        100 2

  - id: explicit-compound-has-operators-type
    title: A compound assignment through an explicit application has the operator's type, not the setter's
    rules: [explicit-application, all-forms]
    source: |
      extension Level on String {
        int get level => 1;
        set level(num value) {}
      }
      Type typeOf<T>(T value) => T;
      void main() {
        print(typeOf('lamp'.level += 1));
        print(typeOf(Level('lamp').level += 1));
        print(typeOf(--Level('lamp').level));
      }
    expect:
      stdout: |
        int
        int
        int
