# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: enum-members-are-unveiled
    title: An extension type that implements an enum has the enum's field, getter and methods
    rules: [unveiled-members, patterns, scopes]
    source: |
      enum Coin<T> {
        dime<int>(10);
        final int cents;
        const Coin(this.cents);
        bool get isSilver => cents > 5;
        int times(int count) => cents * count;
        int call() => cents;
      }
      extension type Tip(Coin<int> coin) implements Coin<int> { int get twice => times(2); }
      class Bill {
        final int? paid;
        Bill(Tip? tip) : paid = tip?.cents;
      }
      void main() {
        var tip = Tip(Coin.dime);
        var times = tip.times;
        print([times(3), tip() + 1, tip.twice, Bill(tip).paid]);
        if (tip case Tip(isSilver: true, :var cents)) print(cents);
      }
    expect:
      stdout: |
        [30, 11, 20, 10]
        10

  - id: enum-writes-are-unveiled
    title: An extension type that implements an enum has the enum's setter and operators
    rules: [unveiled-members]
    source: |
      enum Lane {
        fast;
        int get speed => 90;
        set speed(int value) => print('speed $value');
        int operator [](int car) => car;
        void operator []=(int car, int value) => print('car $car: $value');
        String operator ~() => 'closed';
      }
      extension type Route(Lane lane) implements Lane {}
      int slow(Route route) => route[3] -= 1;
      void main() {
        var route = Route(Lane.fast);
        route..speed += 10..[1] = 2;
        print(~route);
        print(slow(route));
      }
    expect:
      stdout: |
        speed 100
        car 1: 2
        closed
        car 3: 2
        2

  - id: mixin-members-are-unveiled
    title: An extension type that implements a mixin reads, writes and calls its members on the representation
    rules: [unveiled-members, scopes]
    source: |
      mixin Queue<T> {
        int size = 0;
        set batch(int count) => size += count;
        bool fits(int count) => size <= count;
        int operator [](int part) => size ~/ part;
        int operator +(int more) => size + more;
        int call() => size;
      }
      class Line with Queue<String> {}
      extension type Desk(Line line) implements Queue<String> {
        int reset() => batch = -size;
        bool Function(int) get test { var bound = fits; return bound; }
      }
      void serve(Desk desk, Desk? same) {
        desk..batch = 4..size *= 2;
        var half = desk[2];
        print(desk + half);
        if (desk.fits(8)) print('${same?.size} ${desk.test(7)}');
        if (desk case Desk(:var size)) print([size, desk.fits.call(9), desk.reset(), desk()]);
      }
      void main() { var desk = Desk(Line()); serve(desk, desk); }
    expect:
      stdout: |
        12
        8 false
        [8, true, -8, 0]

  - id: unveiled-members-in-initializer-list
    title: The members of an implemented class are used in an initializer list and in constants
    rules: [unveiled-members]
    source: |
      extension type const Title(String text) implements String {}
      extension type Pages(List<int> counts) implements List<int> {}
      const cover = Title('Dune');
      class Book {
        final Object? width, first, last, more;
        Book(Pages pages, Pages? none, [this.width = cover.length])
            : first = pages[0] += 1,
              last = (pages..last = 9).last,
              more = none?.indexOf ?? pages + [4];
      }
      void main() {
        var book = Book(Pages([1, 2]), null);
        print([book.width, book.first, book.last, book.more]);
      }
    expect:
      stdout: |
        [4, 2, 9, [2, 9, 4]]

  - id: extension-in-every-form
    title: An extension on an extension type applies in every form of access
    rules: [extensions]
    source: |
      extension type Bag<T>(List<T> items) {}
      extension<T> on Bag<T> {
        T get top => items.last;
        set top(T value) => items.last = value;
        bool has(T item) => items.contains(item);
        T operator [](int at) => items[at];
        List<T> operator ~() => [top, ...items];
        Type call() => T;
      }
      int raise(Bag<int> bag) => bag.top += 1;
      void use(Bag<int> bag, Bag<int>? none) {
        bag..top = 5;
        var has = bag.has;
        if (bag.has(5)) print([raise(bag), has(5), none?[0], ~bag, bag()]);
        if (bag case Bag(:var top)) print(top);
      }
      void main() => use(Bag([1, 2]), null);
    expect:
      stdout: |
        [6, false, null, [6, 1, 6], int]
        6

  - id: explicit-extension-in-every-form
    title: An explicit application reaches an extension that the extension type's own members hide
    rules: [extensions, extension-resolution/explicit-application]
    source: |
      extension type Gauge(List<int> cell) { int get value => -1; bool below(int limit) => false; int operator [](int at) => -1; }
      extension Raw<T> on Gauge {
        int get value => cell[0];
        set value(int next) => cell[0] = next;
        bool below(int limit) => cell[0] < limit;
        int operator [](int at) => cell[at];
        int operator -() => -cell[0];
        void call() => print('raw $cell');
      }
      int? first(Gauge? gauge) => Raw(gauge)?[0];
      class Sample { final int at; Sample(Gauge gauge) : at = Raw(gauge).value; }
      void main() {
        var gauge = Gauge([1]);
        Raw(gauge).value += 2;
        Raw(gauge)();
        var below = Raw(gauge).below;
        if (Raw(gauge).below(4)) print(-Raw(gauge));
        print('${Raw(gauge)[0]} ${first(null)} ${below(3)} ${Sample(gauge).at}');
      }
    expect:
      stdout: |
        raw [3]
        -3
        3 null false 3

  - id: extension-behind-prefix
    title: An extension that is imported with a prefix applies to an extension type
    rules: [extensions]
    source: |
      import 'score.dart' show Score;
      import 'score.dart' as rules;
      import 'extras.dart' as extras;
      void tally(Score score, Score? none) {
        score..points += 2;
        print([score[3], score + 1, score(), none?.points, score.beats(2), score.beats.call(3)]);
        if (score case rules.Score(:var points)) print(points);
      }
      void main() => tally(Score([1]), null);
    files:
      score.dart: |
        extension type Score(List<int> cell) {}
      extras.dart: |
        import 'score.dart';
        extension Extras on Score {
          int get points => cell[0];
          set points(int value) => cell[0] = value;
          bool beats(int other) => points > other;
          int operator [](int rounds) => points * rounds;
          int operator +(int bonus) => points + bonus;
          String call() => '$points points';
        }
    expect:
      stdout: |
        [9, 4, 3 points, null, true, false]
        3

  - id: unveiled-class-and-mixin-members-are-checked
    title: The members of an implemented class or mixin keep their types
    rules: [unveiled-members, invocation]
    source: |
      class Tank { int level = 0; set cap(int most) {} void fill(int litres) {} }
      mixin Valve { bool isOpen = false; int get flow => 0; set angle(int degrees) {} void turn() {} int operator [](int at) => 0; }
      class Boiler extends Tank with Valve {}
      extension type Unit(Boiler boiler) implements Tank, Valve {}
      void use(Unit unit, Unit? maybe) {
        unit.level = 'full';
        maybe?.cap = 'none';
        void Function() fill = unit.fill;
        unit.isOpen = 1;
        <String>[unit.flow];
        unit.angle = 0.5;
        unit.turn(2);
        unit['a'];
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'unit.level = ''full'''
          kind: type-mismatch
        - at: 'maybe?.cap = ''none'''
          kind: type-mismatch
        - at: void Function() fill = unit.fill
          kind: type-mismatch
        - at: unit.isOpen = 1
          kind: type-mismatch
        - at: '<String>[unit.flow]'
          kind: type-mismatch
        - at: unit.angle = 0.5
          kind: type-mismatch
        - at: unit.turn(2)
          kind: argument-mismatch
        - at: 'unit[''a'']'
          kind: type-mismatch

  - id: unveiled-enum-members-are-checked
    title: The members of an implemented enum keep their types, and its fields stay final
    rules: [unveiled-members]
    source: |
      enum Gear { low; final int ratio = 3; int get teeth => 9; set oil(int ml) {} void engage() {} int operator *(int rpm) => 0; }
      extension type Shift(Gear gear) implements Gear {}
      void use(Shift shift) {
        shift.ratio = 4;
        String teeth = shift.teeth;
        shift.oil = 'some';
        shift.engage(now: true);
        shift * 1.5;
      }
      void main() {}
    expect:
      diagnostics:
        - at: shift.ratio = 4
          kind: [not-assignable, undefined-member]
        - at: String teeth = shift.teeth
          kind: type-mismatch
        - at: 'shift.oil = ''some'''
          kind: type-mismatch
        - at: 'shift.engage(now: true)'
          kind: argument-mismatch
        - at: shift * 1.5
          kind: type-mismatch

  - id: representation-extensions-do-not-apply
    title: An extension on the representation type applies in no form, explicit or not
    rules: [extensions, invocation]
    source: |
      extension type Age(int years) {}
      extension Digits on int { int get digits => 1; set digits(int count) {} String pad() => ''; int operator [](int at) => 0; }
      void use(Age age) {
        print(age.digits);
        age.digits = 2;
        age.pad();
        age[0];
        Digits(age).pad();
      }
      void main() {}
    expect:
      diagnostics:
        - at: print(age.digits)
          kind: undefined-member
        - at: age.digits = 2
          kind: undefined-member
        - at: age.pad()
          kind: undefined-member
        - at: 'age[0]'
          kind: undefined-member
        - at: Digits(age).pad()
          kind: type-mismatch
