# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: static-types
    title: Conditionals, arithmetic and literals have the static types that the rules give
    source: |
      extension StaticType<T> on T { Type get type => T; }
      class A {} class I {} class B extends A implements I {} class C extends A implements I {}
      void main() {
        bool c = true as dynamic; dynamic d = 1; int? n = c ? 1 : null; num m = 1;
        print([(c ? B() : C()).type, (c ? 1 : 2.0).type, (n ?? 2.0).type, (c ? null : 1).type]);
        print([(1 + 2).type, (1 + 2.0).type, (m + 1).type, (1 + d).type, (2.0 * d).type, (1 / 2).type]);
        print([[1, null].type, {1: 'a', 2.0: null}.type, {...[1], 2.0}.type, {...{1: 2}}.type, {}.type]);
        print([(1, a: 'x').type, (() async => 1).type, ((x) { if (c) return 1; }).type]);
        print([(() sync* { yield 1; yield* [2.0]; }).type, (() sync* {}).type, (() { throw 1; }).type]);
        int i;
        print([i = d].type);
      }
    expect:
      stdout: |
        [Object, num, num, int?]
        [int, double, num, num, double, double]
        [List<int?>, Map<num, String?>, Set<num>, Map<int, int>, Map<dynamic, dynamic>]
        [(int, {String a}), () => Future<int>, (dynamic) => int?]
        [() => Iterable<num>, () => Iterable<Null>, () => Never]
        List<dynamic>

  - id: contexts
    title: Each place passes its own context type to an expression
    source: |
      import 'dart:async';
      T id<T>(T x) { print(T); return x; }
      class A { num operator [](List<num> i) => 1; void operator []=(Iterable<num> i, num v) {} }
      Future<void> main() async {
        int? n;
        int a = id(n) ?? id(2); var b = n ?? id(2); int c = id(1)!; num d = await id(1);
        int e = 1 + id(1); double f = 1 + id(1.0); double g = 1.0 + id(1); e += id(1);
        1 == id(1);
        for (num x in id([1])) {}
        <num>[...?id([1])];
        try { throw id(1); } catch (_) {}
        A()[id([1])] = id(1); A()[id([1])] += id(1);
        Object o = 1;
        if (o is num) o = id(1);
        var (num x, y) = id((1, 2)); var {'a': num z} = id({'a': 1}); var (w as num) = id(1);
        FutureOr<double> h = 4; double zero = -0;
        print([h, zero]);
      }
    expect:
      stdout: |
        int?
        int
        int?
        int?
        FutureOr<num>
        int
        double
        num
        int
        int
        Iterable<num>
        Iterable<num>?
        Object
        Iterable<num>
        num
        List<num>
        num
        num
        (int, int)
        Map<String, num>
        int
        [4.0, -0.0]

  - id: type-arguments
    title: Type arguments come from the context, the arguments and then the function literals
    source: |
      extension StaticType<T> on T { Type get type => T; }
      class Box<T> { Box(T value); }
      class Doubler { int call(int x) => 2 * x; }
      typedef Boxes<X> = Box<List<X>>;
      V chain<T, U, V>(V Function(U) g, U Function(T) f, T x) => g(f(x));
      R apply<R>(R Function(int) f) => f(1);
      void circle<A, B>(A Function(B) f, B Function(A) g) => print([A, B]);
      void bounded<T extends num>(T a, T b) => print(T);
      List<T> constant<T>() => const [];
      void main() {
        print([chain((u) => [u], (t) => t.length, 'a').type, apply(Doubler()).type, Boxes([1]).type]);
        circle((x) => 1, (y) => '');
        dynamic d = 1;
        bounded(d, d); bounded(1, d);
        Box<int> Function(int) make = Box.new;
        print([identical(make, Box<int>.new), constant<int>().runtimeType]);
      }
    expect:
      stdout: |
        [List<int>, int, Box<List<int>>]
        [int, String]
        num
        int
        [true, List<Never>]

  - id: promoted-type-variables
    title: An intersection type is inferred as its type variable
    source: |
      extension StaticType<T> on T { Type get type => T; }
      void f<T>(T t) {
        if (t is int) print([[t].runtimeType, (t + 1).type, (t, 1).type, (() => t).runtimeType]);
      }
      void main() => f<num>(1);
    expect:
      stdout: |
        [List<num>, int, (num, int), () => num]

  - id: order-of-evaluation
    title: Receivers and indices are evaluated once, and a guard skips the rest of its chain
    source: |
      T log<T>(T x) { print('log $x'); return x; }
      class O {
        int n = 0; O? next;
        int operator [](int i) => log(i);
        void operator []=(int i, int v) => print('set $i $v');
        void Function(int) get f { print('getter'); return (_) {}; }
      }
      extension on int { void Function(int) get f { print('getter'); return (_) {}; } }
      void named(int a, {int b = 0}) {}
      void main() {
        var o = O();
        o[log(1)] += log(2); print(o[3]++);
        print(o.next?.n++); o.next ??= O(); print(++o.next?.n);
        o.next?.next?.n = log(4);
        print(o.next!.next?..n = log(5));
        o.f(log(6)); 0.f(log(7));
        named(b: log(8), log(9));
        late var lazy = log(10);
        print('before'); print(lazy);
      }
    expect:
      stdout: |
        log 1
        log 1
        log 2
        set 1 3
        log 3
        set 3 4
        3
        null
        1
        null
        log 6
        getter
        getter
        log 7
        log 8
        log 9
        before
        log 10
        10

  - id: implicit-checks
    title: Casts from dynamic and covariance checks are inserted where a value may not fit
    source: |
      class C<X> { void Function(X)? f; void Function(X) make() => (X x) {}; void bounded<S extends X>() {} own() => f; }
      void attempt(String name, Object? Function() code) {
        try { code(); print('$name fits'); } on TypeError { print('$name throws'); }
      }
      void main() {
        dynamic d = 1;
        attempt('element', () => <String>[d]);
        attempt('loop', () { for (String s in <dynamic>[1]) {} });
        attempt('pattern', () { var (String s,) = (d,); });
        C<num> c = C<int>()..f = (int x) {};
        attempt('field', () => c.f);
        attempt('result', () => c.make());
        attempt('tear-off', () => c.make);
        attempt('bound', () => c.bounded);
        attempt('call', () => c.bounded<int>());
        attempt('this', c.own);
      }
    expect:
      stdout: |
        element throws
        loop throws
        pattern throws
        field throws
        result throws
        tear-off throws
        bound throws
        call fits
        this fits

  - id: super-receivers
    title: Super reaches call, equality and forwarders to noSuchMethod
    source: |
      class A {
        int call(int x) => x;
        bool operator ==(Object other) { print('=='); return true; }
        int forwarded();
        noSuchMethod(Invocation i) => 1;
      }
      class B extends A {
        noSuchMethod(Invocation i) => 2;
        void run(Object? nothing) => print([super(3), super == nothing, super != 0, super.forwarded()]);
      }
      void main() => B().run(null);
    expect:
      stdout: |
        ==
        [3, false, false, 2]

  - id: jumps
    title: Labels lead out of loops and to cases, and each iteration has its own variable
    source: |
      void main() {
        outer: for (var i = 0; i < 3; i++) {
          for (var j in [0, 1]) { if (j == 1) continue outer; if (i == 2) break outer; print('$i$j'); }
        }
        switch (1) { case 1: print('one'); continue last; case 2: print('two'); last: default: print('last'); }
        print([for (var f in [for (var i = 0; i < 2; i++) () => i]) f()]);
      }
    expect:
      stdout: |
        00
        10
        one
        last
        [0, 1]

  - id: instantiation
    title: A method is instantiated inside a null-aware chain, and an extension's call on request
    source: |
      class A { T same<T>(T x) => x; }
      extension on int { Type call<T>() => T; }
      void show(A? a) {
        int Function(int)? f = a?.same;
        print(f.runtimeType);
      }
      void main() {
        show(A());
        show(null);
        var f = 1<String>;
        print(f());
      }
    expect:
      stdout: |
        (int) => int
        Null
        String

  - id: shared-case-variables
    title: A body that cases share has its own copy of their variables, and a lone case's has not
    source: |
      late int Function() seen;
      bool keep(int Function() f) { seen = f; return true; }
      void main() {
        switch ((1, 2)) { case (var a, 3): case (_, var a) when keep(() => a): a = 9; print([a, seen()]); }
        switch ((1, 2)) { case (_, var a) when keep(() => a): a = 9; print([a, seen()]); }
      }
    expect:
      stdout: |
        [9, 2]
        [9, 9]
