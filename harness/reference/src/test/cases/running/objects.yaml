# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: construction-order
    title: Field initializers, the initializer list, the superclass and the body run in order
    source: |
      int say(String s) { print(s); return 0; }
      class A { int a = say('A field'); int b; A(int x) : b = say('A list') { print('A body'); } }
      mixin M { int m = say('M field'); }
      class B extends A with M { int c = say('B field'); int d; late int e = say('late'); B.named() : d = say('B list'), super(say('argument')) { print('B body'); } B() : this.named(); }
      void main() { var b = B(); print('made'); b.e; b.e; }
    expect:
      stdout: |
        B field
        B list
        argument
        M field
        A field
        A list
        A body
        B body
        made
        late

  - id: super-in-mixins
    title: Super in a mixin starts above that application
    source: |
      class A { String f() => 'A'; int v = 1; }
      mixin M on A { int count = 0; String f() => 'M${count++}${super.f()}'; }
      mixin N on A { String f() => 'N${super.f()}'; int get v => super.v * 2; set v(int x) { super.v = x + 1; } }
      class B = A with M, N;
      class C extends B with M { String f() => (() => 'C${super.f()}')(); get torn => super.f; }
      void main() { var c = C(); print(c.f()); print(c.torn()); c.v = 2; print(c.v); print(c.count); }
    expect:
      stdout: |
        CM0NM1A
        M2NM3A
        6
        4

  - id: late-variables
    title: Late variables report each misuse
    source: |
      class A { late int a; late final int b; late final int c = again(); bool first = true; int again() { if (first) { first = false; return c; } return 1; } }
      late String top;
      void t(void Function() f) { try { f(); } catch (e) { print(e); } }
      void main() {
        var a = A();
        t(() => a.a); t(() { a.b = 1; a.b = 2; }); t(() => a.c); t(() => top);
        late int x; late final int y;
        t(() { if (a.first) x = 1; print(x); });
        t(() { for (var i in [1, 2]) { y = i; } });
      }
    expect:
      stdout: |
        LateInitializationError: Field 'a' has not been initialized.
        LateInitializationError: Field 'b' has already been initialized.
        LateInitializationError: Field 'c' has been assigned during initialization.
        LateInitializationError: Field 'top' has not been initialized.
        LateInitializationError: Local 'x' has not been initialized.
        LateInitializationError: Local 'y' has already been initialized.

  - id: static-initializers
    title: A static initializer runs at the first read, and again if it threw
    source: |
      int tries = 0;
      int a = () { if (tries++ == 0) throw 'once'; return tries; }();
      int b = throw 'never';
      void main() { try { a; } catch (e) { print(e); } print(a); print(a); b = 1; print(b); }
    expect:
      stdout: |
        once
        2
        2
        1

  - id: dynamic-call-errors
    title: Dynamic calls check names, shapes, types and bounds
    source: |
      class A { int x = 0; void m(int a, {String s = ''}) {} void g<T extends num>() => print(T); }
      void t(void Function() f) { try { f(); } catch (e) { print(e.toString().split('\n').first); } }
      void main() {
        dynamic a = A(), n;
        t(() => a.nope); t(() => a.nope = 1); t(() => a.nope(1)); t(() => a.m()); t(() => a.m(1, z: 2));
        t(() => a.m('s')); t(() => a.m(1, s: 2)); t(() => a.x = 's'); t(() => a.g()); t(() => a.g<String>()); t(() => a.g<int, int>());
        t(() => n.foo()); t(() => n.foo); t(() => a()); t(() => a.x()); t(() => a + 1);
        t(() { int i = a; }); t(() => a as int); t(() => n!); t(() => throw n);
      }
    expect:
      stdout: |
        NoSuchMethodError: Class 'A' has no instance getter 'nope'.
        NoSuchMethodError: Class 'A' has no instance setter 'nope='.
        NoSuchMethodError: Class 'A' has no instance method 'nope'.
        NoSuchMethodError: Class 'A' has no instance method 'm' with matching arguments.
        NoSuchMethodError: Class 'A' has no instance method 'm' with matching arguments.
        type 'String' is not a subtype of type 'int' of 'a'
        type 'int' is not a subtype of type 'String' of 's'
        type 'String' is not a subtype of type 'int' of 'value'
        num
        type 'String' is not a subtype of type 'num' of 'T'
        NoSuchMethodError: Class 'A' has no instance method 'g' with matching arguments.
        NoSuchMethodError: The method 'foo' was called on null.
        NoSuchMethodError: The getter 'foo' was called on null.
        NoSuchMethodError: Class 'A' has no instance method 'call'.
        NoSuchMethodError: Class 'int' has no instance method 'call'.
        NoSuchMethodError: Class 'A' has no instance method '+'.
        type 'A' is not a subtype of type 'int'
        type 'A' is not a subtype of type 'int' in type cast
        Null check operator used on a null value
        type 'Null' is not a subtype of type 'Object'

  - id: no-such-method
    title: Forwarders fill in defaults and check the result, and dynamic calls do neither
    source: |
      abstract class I { int m(int a, [int b = 2]); void n<T>({int x = 1}); String get g; set s(int v); }
      class P implements I {
        noSuchMethod(Invocation i) {
          print('${i.memberName} ${i.isMethod} ${i.isSetter} ${i.typeArguments} ${i.positionalArguments} ${i.namedArguments}');
          return 1;
        }
      }
      void main() {
        var p = P();
        p.m(1); p.n<int>(); p.s = 3; (p.m)(5);
        try { p.g; } on TypeError { print('result checked'); }
        dynamic d = p;
        d.m(); d.other(y: 1); d(1); d.m(7);
        print(p.m is int Function(int, [int]));
      }
    expect:
      stdout: |
        Symbol("m") true false [] [1, 2] {}
        Symbol("n") true false [int] [] {Symbol("x"): 1}
        Symbol("s=") false true [] [3] {}
        Symbol("m") true false [] [5, 2] {}
        Symbol("g") false false [] [] {}
        result checked
        Symbol("m") true false [] [] {}
        Symbol("other") true false [] [] {Symbol("y"): 1}
        Symbol("call") true false [] [1] {}
        Symbol("m") true false [] [7, 2] {}
        true

  - id: covariance-in-callee
    title: Covariant parameters and bounds are checked on entry
    source: |
      class Box<T> { T? v; void put(T x) {} void bounded<S extends T>() {} }
      class Plain { void put(int x) {} }
      abstract class Putter<T> { void put(T x); }
      class Both extends Plain implements Putter<int> {}
      void t(void Function() f) { try { f(); } on TypeError catch (e) { print(e); } }
      void main() {
        Box<Object> b = Box<int>();
        t(() => b.put('s')); t(() => b.v = 's'); t(() => b.bounded<String>());
        Putter<Object> p = Both();
        t(() => p.put('s'));
        print([b.put.runtimeType, Plain().put.runtimeType, Both().put.runtimeType]);
        List<Object> l = <int>[];
        t(() => l.add('s'));
      }
    expect:
      stdout: |
        type 'String' is not a subtype of type 'int' of 'x'
        type 'String' is not a subtype of type 'int?' of 'value'
        type 'String' is not a subtype of type 'int' of 'S'
        type 'String' is not a subtype of type 'int' of 'x'
        [(Object?) => void, (int) => void, (Object?) => void]
        type 'String' is not a subtype of type 'int' of 'value'

  - id: reified-types
    title: Type arguments are closed, erased and normalised
    source: |
      import 'dart:async';
      extension type Id(int v) {}
      class A<T> { Type get t => T; Type get n => of<T?>(); Type get f => of<FutureOr<T>>(); get id => <S extends T>(S s, T t) => s; }
      class B<U> extends A<List<U>> {}
      Type of<T>() => T;
      void main() {
        print([B<Id>().t, A<int?>().n, A<Never>().n, A<dynamic>().n, A<Object>().f, A<Null>().f, A<Id?>().t]);
        print(A<num>().id is S Function<S extends num>(S, num));
        Type rec<T>(int n) => n == 0 ? T : rec<List<T>>(n - 1);
        print(rec<int>(2));
        print((1, a: 'x', [2.0].first).runtimeType);
        print(of<FutureOr<Object>>() == Object);
      }
    expect:
      stdout: |
        [List<int>, int?, Null, dynamic, Object, Future<Null>?, int?]
        true
        List<List<int>>
        (int, double, {String a})
        true

  - id: function-equality
    title: Tear-offs are equal or identical by how they were made
    source: |
      T id<T>(T x) => x;
      class A<T> { A(); void m() {} void g<S>() {} }
      typedef Same<T> = A<T>;
      typedef Other<T> = A<List<T>>;
      extension on int { void e() {} }
      void main() {
        var a = A<int>();
        print([identical(id, id), identical(id<int>, id<int>), id<int> == id<num>]);
        print([a.m == a.m, identical(a.m, a.m), a.m == A<int>().m, a.m.hashCode == a.m.hashCode, a.g<int> == a.g<int>, 1.e == 1.e]);
        print([identical(A.new, Same.new), A.new == Other.new, identical(A<List<int>>.new, Other<int>.new)]);
        print([(Other.new)<int>().runtimeType, A<int>.new.runtimeType]);
        print([id<int>, a.m, () {}, main]);
      }
    expect:
      stdout: |
        [true, true, false]
        [true, false, false, true, true, false]
        [true, false, true]
        [A<List<int>>, () => A<int>]
        [Closure: (int) => int from Function 'id': static., Closure: () => void from Function 'm':., Closure: () => Null, Closure: () => void from Function 'main': static.]

  - id: stack-overflow
    title: Endless recursion throws an error that can be caught
    source: |
      int f(int n) => f(n + 1) + 1;
      class A { A() { A(); } get call => this; String toString() => '$this'; }
      int cyclic = next();
      int next() => cyclic;
      int depth(int n) => n == 0 ? 0 : depth(n - 1) + 1;
      void t(void Function() f) { try { f(); } on StackOverflowError catch (e) { print(e); } }
      void main() { t(() => f(0)); t(() => A()); t(() => cyclic); print(depth(8000)); }
    expect:
      stdout: |
        Stack Overflow
        Stack Overflow
        Stack Overflow
        8000

  - id: control-flow
    title: Jumps run finally blocks, which may override them
    source: |
      int f() { for (;;) { try { return 1; } finally { break; } } try { throw 0; } finally { return 2; } }
      void main() {
        print(f());
        outer: for (var i = 0; i < 3; i++) { var j = 0; do { if (j == 1) continue outer; if (i == 2) break outer; print('$i$j'); } while (++j < 3); }
        switch (2) { one: case 1: print('one'); case 2: print('two'); continue one; default: print('default'); }
        block: { print('in'); if (f() == 2) break block; print('skipped'); }
        var e = Error();
        print(e.stackTrace);
        try { try { throw e; } catch (_, s) { print(identical(s, e.stackTrace)); rethrow; } } catch (_, s) { print(identical(s, e.stackTrace)); }
        assert(throw 'assertions are off');
      }
    expect:
      stdout: |
        2
        00
        10
        two
        one
        in
        null
        true
        true

  - id: pattern-reads-are-shared
    title: One switch reads each part of the value once
    source: |
      import 'dart:collection';
      class P { int get x { print('x'); return 2; } bool operator >(int o) { print('> $o'); return false; } }
      class L extends ListBase<int> {
        int get length { print('length'); return 3; }
        set length(int n) {}
        int operator [](int i) { print('[$i]'); return i; }
        void operator []=(int i, int v) {}
        List<int> sublist(int a, [int? b]) { print('sublist $a $b'); return []; }
      }
      void main() {
        print(switch (P()) { P(x: 1) => 'a', > 1 => 'b', > 1 || > 2 => 'c', P(x: var x) => x });
        print(switch (L()) { [1, _, _] => 'a', [0, ...[_], 2] => 'b', [_, ...var r, 5] => r, [..., var last] => last, _ => 'none' });
        print(switch (<String, int?>{'a': null}) { {'b': _} => 'b', {'a': null} => 'null a', _ => 'none' });
        var (a, b) = (1, 2);
        (a, b) = (b, a);
        try { [a, b] = [9]; } on StateError catch (e) { print('$a $b ${e.message}'); }
      }
    expect:
      stdout: |
        x
        > 1
        > 2
        2
        length
        [0]
        sublist 1 2
        [2]
        2
        null a
        2 1 Pattern matching error

  - id: interpolation-order
    title: Interpolation evaluates its parts before it converts them
    source: |
      class A { final int n; A(this.n) { print('make $n'); } String toString() { print('convert $n'); return '$n'; } }
      void main() { print('${A(1)}${A(2)}'); }
    expect:
      stdout: |
        make 1
        make 2
        convert 1
        convert 2
        12

  - id: spread-checks
    title: Spreading a dynamic value checks it and its elements
    source: |
      void t(void Function() f) { try { f(); } on TypeError { print('TypeError'); } }
      void main() {
        dynamic list = ['s'], map = {1: 's'}, none;
        t(() => <int>[...list]); t(() => <int, int>{...map}); t(() => [...map]); t(() => [...none]);
        print([...?none, ...list, for (var MapEntry(:key) in {...map, 2: 0}.entries) key]);
      }
    expect:
      stdout: |
        TypeError
        TypeError
        TypeError
        TypeError
        [s, 1, 2]

  - id: external-members
    title: An external member with no implementation throws
    source: |
      external int f();
      external int v;
      class A { external A(); external A.n(int x); }
      class B { external int x; external static void s(); }
      void t(Object? Function() f) { try { print(f()); } on NoSuchMethodError { print('nsm'); } }
      void main() { t(f); t(() => v); t(() => A()); t(() => B().x); t(() => B.s); }
    expect:
      stdout: |
        nsm
        nsm
        nsm
        nsm
        Closure: () => void from Function 's': static.

  - id: reentrant-initializers
    title: An initializer may read its own variable
    source: |
      int n = 0;
      late final int a = n++ == 0 ? a + 1 : 5;
      final int b = n++ < 3 ? b + 1 : 5;
      int c = (c = 1) + 1;
      class A { late int x = 1; late final int y; A(this.x) : y = 2; late var z = x + y; }
      void t(Object? Function() f) { try { print(f()); } catch (e) { print(e); } }
      void main() { t(() => a); t(() => a); t(() => b); t(() => c); t(() => A(5).z); t(() => A(1).y = 3);
        late int r = () { return 3; }(); t(() => r);
        
      }
    expect:
      stdout: |
        LateInitializationError: Field 'a' has been assigned during initialization.
        5
        LateInitializationError: Field 'b' has been assigned during initialization.
        2
        7
        LateInitializationError: Field 'y' has already been initialized.
        3
