# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: class-members-see-erased-argument
    title: Every member of a generic class runs with the erased type argument
    rules: [run-time-erasure, type-tests]
    source: |
      extension type Id(int n) {}
      class Box<T> {
        List<T> items = [];
        Type get kind => T;
        set probe(Object? value) => print(value is T);
        bool holds(Object? value) => value is T;
        bool operator [](Object? value) => value is T;
        List<T> operator ~() => items;
        Type call() => List<T>;
      }
      void inspect(Box<Id> box, Box<Id>? maybe) {
        box..probe = 1..items += <int>[2] as List<Id>;
        var holds = maybe?.holds, flipped = ~box;
        if (box[3]) print([maybe?.kind, box(), holds!('x'), flipped.runtimeType, box.holds(4)]);
        if (box case Box<Id>(kind: const (int), :var items)) print(items);
      }
      void main() { var box = Box<Id>(); inspect(box, box); }
    expect:
      stdout: |
        true
        [int, List<int>, false, List<int>, true]
        [2]

  - id: mixin-members-see-erased-argument
    title: A mixin applied to an extension type runs with the representation type, through super and bare names
    rules: [run-time-erasure, type-tests]
    source: |
      extension type Name(String text) {}
      mixin Typed<T> {
        List<T>? seen;
        Type get kind => T;
        set probe(Object? value) => print(value is T);
        bool holds(Object? value) => value is T;
        bool operator [](Object? value) => value is T;
        String operator -() => 'no $T';
        Type call() => T;
      }
      class Names with Typed<Name> {
        Type report() {
          super.probe = 'a';
          var list = seen ??= <String>['b'] as List<Name>, test = super.holds;
          if (holds('c')) print([super['d'], -super, super(), kind, test(1), probe = 2]);
          print(super.seen ??= null);
          if (super.holds('e')) print('${super.kind} ${(holds)('f')}');
          return super.kind;
        }
      }
      void main() => print(Names().report());
    expect:
      stdout: |
        true
        false
        [true, no String, String, String, false, 2]
        [b]
        String true
        String

  - id: enum-members-see-erased-argument
    title: An enum value with an extension type as its type argument runs with the representation type
    rules: [run-time-erasure, constant-erasure]
    source: |
      extension type Cm(double value) {}
      enum Unit<T> {
        length<Cm>();
        final Type kind;
        const Unit() : kind = T;
        String get label => 'of $T';
        set probe(Object? value) => print(value is T);
        bool holds(Object? value) => value is T;
        bool operator [](Object? value) => value is T;
        bool operator >(Object? value) => value is T;
        Type call() => T;
      }
      Type kindOf(Unit<Cm> unit) => unit();
      void measure(Unit<Cm> unit, Unit<Cm>? maybe) {
        maybe?.probe = 1.5;
        var test = (unit..probe = 'far').holds;
        if (unit case Unit<Cm>(:var kind, :var holds) && > 2.5) print([kind, holds(3.5), test('x'), unit[4.5]]);
        print('${unit.label} ${kindOf(unit)}');
        print(unit.holds(5.5));
      }
      void main() => measure(Unit.length, Unit.length);
    expect:
      stdout: |
        true
        false
        [double, true, false, true]
        of double double
        true

  - id: extension-members-see-erased-argument
    title: A generic extension gets the erased type argument, applied implicitly or explicitly
    rules: [run-time-erasure, static-members]
    source: |
      extension type Id(int n) {}
      extension Probe<T> on Set<T> {
        String get kind => '$T';
        set kind(String text) => print('$text for $T');
        bool admits(Object? value) => value is T;
        bool operator [](Object? value) => value is T;
        List<T> operator ~() => toList();
        Type call() => T;
      }
      extension on Set<Id> { String get own => kind; }
      bool? admitted(Set<Id>? ids) => Probe(ids)?[1];
      void main() {
        var ids = {Id(1)};
        Probe(ids).kind += '!';
        ids..kind = 'cascade';
        var admits = Probe(ids).admits, type = Probe(ids)();
        if (Probe(ids).admits(2)) print([type, admits('x'), admitted(ids), Probe(ids).kind, '${Probe(ids).kind}']);
        print(~Probe(ids) is List<int>);
        print(Probe(ids).admits(null));
        if (ids case Set<Id>(:var kind)) print('$kind ${ids.own}');
      }
    expect:
      stdout: |
        int! for int
        cascade for int
        [int, false, true, int, int]
        true
        false
        int int

  - id: extension-type-members-see-erased-argument
    title: An extension type's own type argument is erased when it is an extension type
    rules: [deep-erasure]
    source: |
      extension type Id(int n) {}
      extension type Pool<T>(List<T> items) {
        String get kind => '$T';
        set kind(String text) => print('$text for $T');
        bool admits(Object? value) => value is T;
        bool operator [](Object? value) => value is T;
        Type operator ~() => List<T>;
        Type call() => T;
      }
      extension type Ids(Pool<Id> pool) implements Pool<Id> { String get own => kind; }
      String rename(Pool<Id> pool) => pool.kind += '?';
      bool? admits(Pool<Id>? pool) => pool?.admits(1);
      Type listType(Pool<Id> pool) => ~pool;
      void main() {
        var pool = Pool<Id>([])..kind = 'new';
        var found = pool[2];
        print(pool());
        if (pool case Pool<Id>(:var items)) print([items.runtimeType, found, admits(pool), listType(pool), rename(pool), Ids(pool).own]);
      }
    expect:
      stdout: |
        new for int
        int
        int? for int
        [List<int>, true, true, List<int>, int?, int]

  - id: erased-argument-in-initializer-list
    title: Members and constructors that an initializer list uses get the erased type argument
    rules: [run-time-erasure]
    source: |
      extension type Id(int n) {}
      mixin Kinded<T> { Type get kind => T; }
      class Probe<T> with Kinded<T> {
        List<T>? log;
        set sample(Object? value) => print(value is T);
        bool holds(Object? value) => value is T;
        bool operator [](Object? value) => value is T;
        Type operator ~() => T;
        Type call() => T;
      }
      extension Named<T> on Probe<T> { String get name => '$T'; }
      class Findings {
        final List<Object?> all;
        Findings(Probe<Id> probe, Probe<Id>? maybe)
            : all = [maybe?.kind, (probe..sample = 1)(), probe.holds(2), (probe.holds)('x'), probe[3], ~probe, Named(probe).name,
                     (probe.log ??= []).runtimeType, switch (probe) { Probe<Id>(:var kind) => kind }];
      }
      void main() => print(Findings(Probe(), Probe()).all);
    expect:
      stdout: |
        true
        [int, int, true, false, true, int, int, List<int>, int]

  - id: erased-argument-behind-prefix
    title: An extension behind a prefix gets the erased type argument in every form
    rules: [run-time-erasure]
    source: |
      import 'tools.dart' as tools;
      extension type Id(int n) {}
      String relabel(List<Id> ids) => ids.label += '!';
      void check(List<Id> ids, List<Id>? maybe) {
        ids..label = 'first';
        var admits = maybe?.admits;
        if (ids case List<Id>(:var label)) print([label, admits!(1), ids(), relabel(ids), {Id(1)}[2]]);
        print(~ids);
      }
      void main() => check([], []);
    files:
      tools.dart: |
        extension Tools<T> on Iterable<T> {
          String get label => '$T';
          set label(String text) => print('$text for $T');
          bool admits(Object? value) => value is T;
          bool operator [](Object? value) => value is T;
          Type operator ~() => Set<T>;
          Type call() => T;
        }
    expect:
      stdout: |
        first for int
        int! for int
        [int, true, int, int!, true]
        Set<int>

  - id: erased-results-as-statements-and-tests
    title: An erased type argument decides a test, and a statement that is run for its effect
    rules: [type-tests]
    source: |
      extension type Id(int n) {}
      class Guard<T> {
        bool strict = 1 is T;
        bool get isInt { print('asked $T'); return 1 is T; }
        set isInt(bool value) => print('told $T');
        void require(Object? value) => print(value as T);
        void operator [](Object? value) => require(value);
        void operator <<(Object? value) => require(value);
        bool call(Object? value) { require(value); return true; }
      }
      void run(Guard<Id> guard, Guard<Id>? maybe) {
        guard[1];
        guard << 2;
        guard(3);
        (guard.require)(4);
        if (guard(5)) if (guard.isInt &= true) print(guard.strict);
        switch (maybe?..require(6)) { case _: }
        identical(guard..[7]..require.call(8)..isInt, guard);
      }
      void main() => run(Guard(), Guard());
    expect:
      stdout: |
        1
        2
        3
        4
        5
        asked int
        told int
        true
        6
        7
        8
        asked int

  - id: subclass-sees-erased-argument
    title: A subclass that passes an extension type on uses inherited members with the erased argument
    rules: [run-time-erasure, type-tests]
    source: |
      extension type Id(int n) {}
      class Store<T> {
        final Type made;
        List<T>? items;
        Store() : made = T;
        set probe(Object? value) => print(value is T);
        Type? operator [](int at) => null;
        void operator []=(int at, Type? value) => print('$value in $T');
        Store<T> operator +(Object? value) { probe = value; return this; }
        Type call() => T;
      }
      class Ids extends Store<Id> {
        Ids() : super();
        Type get first => made;
        void fill(Store<Id> other, Store<Id>? maybe) {
          probe = 1;
          print(probe = 'x');
          other += 2;
          var kind = super();
          print([maybe?.made, kind, super[0] ??= first, '${super()} ${super[1] ??= made}', (items ??= []).runtimeType]);
        }
      }
      void main() => Ids().fill(Store(), Store());
    expect:
      stdout: |
        true
        false
        x
        true
        int in int
        int in int
        [int, int, int, int int, List<int>]
