# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: generic-functions
    title: Generic functions are instantiated, checked and compared
    source: |
      T id<T>(T x) => x; void b<T extends num, S extends T>() => print('$T $S'); void fb<T extends Comparable<T>>() => print(T); void fn<T extends void Function(T)>() => print(T);
      class A<T> { void m<S extends T>() => print(S); S i<S>(S s) => s; bool t(Object? o) => o is T; bool tl(Object? o) => o is List<T>; void Function<S extends T>() get g => <S extends T>() => print(S); void Function(T) f = (_) {}; List<void Function(T)> fs() => []; }
      class C { T call<T>(T x) => x; }
      void t(Object? Function() f) { try { print(f()); } catch (e) { print(e); } }
      void main() {
        (b as dynamic)(); t(() => (fb as dynamic)()); t(() => (fn as dynamic)()); (A<int>() as dynamic).m(); (A<int>().g as dynamic)(); b(); b<int, Never>();
        A<num> a = A<int>();
        t(() { a.m<double>(); return 0; });
        t(() { void Function() f = a.m; return f; });
        t(() => a.f);
        t(() => a.fs());
        t(() => a.g);
        t(() => a.m<double>);
        int Function(int) f = id, g = id, h = a.i, k = a.i, c = C(); print([f == g, h == k, f.runtimeType, c.runtimeType, (id<num>) == f, C()<int>.runtimeType]);
        T loc<T>(T x) => x; print([(loc<int>) == (loc<int>), id is T Function<T>(T), id is int Function(int), b is void Function<X extends num, Y extends X>(), b is void Function<X, Y>(), id.runtimeType == loc.runtimeType]);
        print([A<int?>().t(null), A<Null>().t(null), A<Never>().tl(<Never>[]), A<void>().t(1), A<Function>().t(C()), A<Record>().t((1,)), A<Object>().t(null), A<Comparable<num>>().t(1), A<Pattern>().t('')]);
        t(() => (id as dynamic)<int>('x'));
        t(() => Function.apply(id, [1]));
        t(() => Function.apply(({a, b}) => [a, b], [], {#b: 1}));
        t(() => Function.apply(C().call, [2]));
        t(() => (id.call<int>)(1));
        t(() => (id as Function).call(2));
        dynamic d = C();
        t(() { int Function(int) x = d; return x; });
        t(() => d.call.call.call(1));
      }
    expect:
      stdout: |
        num num
        type 'Comparable<dynamic>' is not a subtype of type 'Comparable<Comparable<dynamic>>' of 'T'
        type '(Never) => void' is not a subtype of type '((Never) => void) => void' of 'T'
        int
        int
        num num
        int Never
        type 'double' is not a subtype of type 'int' of 'S'
        type '<Y0 extends int>() => void' is not a subtype of type '<Y0 extends num>() => void'
        type '(int) => void' is not a subtype of type '(num) => void'
        type 'List<(int) => void>' is not a subtype of type 'List<(num) => void>'
        type '<Y0 extends int>() => void' is not a subtype of type '<Y0 extends num>() => void'
        type '<Y0 extends int>() => void' is not a subtype of type '<Y0 extends num>() => void'
        [true, true, (int) => int, (int) => int, false, (int) => int]
        [true, true, false, true, false, true]
        [true, true, true, true, false, true, false, true, true]
        type 'String' is not a subtype of type 'int' of 'x'
        1
        [null, 1]
        2
        1
        2
        type 'C' is not a subtype of type '(int) => int'
        1

  - id: runtime-subtyping
    title: Type tests follow every subtype rule
    source: |
      import 'dart:async';
      class T<X> {} bool s<A, B>() => T<A>() is T<B>; class C<X extends C<X>> {} class D extends C<D> {} class Call { void call() {} } typedef G<X extends num> = X Function<Y extends X>(Y); mixin M<X> implements Comparable<X> {} abstract class U with M<List<int>> {} enum E { a }
      Type t<X>() => X; Type q<X>() => t<X?>(); Type f<X>() => t<FutureOr<X>>(); Type g<X>() => t<Y Function<Y extends X>(Y?)>();
      void main() {
        print([s<Null, FutureOr<int?>>(), s<FutureOr<int>, Object>(), s<Future<int>, FutureOr<num>>(), s<FutureOr<Future<int>>, Future<Object>>(), s<void, Object?>(), s<Object?, Object>(), s<Never?, Null>(), s<Null, Never>(), s<FutureOr<Never>, Future<Never>>(), s<Object, FutureOr<Object>>(), s<FutureOr<int?>, FutureOr<int>?>()]);
        print([s<void Function([int]), void Function()>(), s<void Function({int a}), void Function({required int a})>(), s<void Function({required int a}), void Function()>(), s<int Function(), void Function()>(), s<void Function(), Object? Function()>(), s<void Function<X>(), void Function()>(), s<void Function<X extends FutureOr<Object>>(), void Function<X extends Object>()>(), s<G<int>, G<num>>(), s<Call, Function>(), s<Function, void Function()>(), s<void Function(int, [int]), void Function([int])>()]);
        print([s<(int,), Record>(), s<(int, {int a}), (num, {Object a})>(), s<(), Object>(), s<(int,), (int, int)>(), s<(Never,), Never>(), s<U, Comparable<List<num>>>(), s<D, C<C<D>>>(), s<E, Enum>(), s<int, Comparable<int>>(), s<Null, Comparable>(), s<Type, Object>(), s<Symbol, Object>()]);
        print([q<int?>(), q<Never>(), q<dynamic>(), q<void>(), q<FutureOr<int?>>(), q<FutureOr<int>>(), f<Object?>(), f<void>(), f<Null>(), f<Never>(), f<Future<int>>(), g<Never>(), g<int?>(), C, G, t<List<FutureOr<Object>>>()]);
        print([f<Object>() == Object, t<dynamic>() == t<Object?>(), t<void>() == t<dynamic>(), t<X Function<X>(X)>() == t<Y Function<Y>(Y)>(), t<({int a, int b})>() == t<({int b, int a})>(), t<void Function({int a, int b})>().hashCode == t<void Function({int b, int a})>().hashCode, q<Never>() == Null, t<List>() == List<dynamic>, g<int>() == g<int>(), g<int>().hashCode == g<int>().hashCode]);
      }
    expect:
      stdout: |
        [true, true, true, true, true, false, true, false, true, true, false]
        [true, true, false, true, true, false, true, false, false, false, false]
        [true, true, true, false, false, true, true, true, false, false, true, true]
        [int?, Null, dynamic, void, FutureOr<int?>, FutureOr<int>?, Object?, void, Future<Null>?, Future<Never>, FutureOr<Future<int>>, <Y0 extends Never>(Null) => Never, <Y0 extends int?>(Y0?) => Y0, C<C<dynamic>>, <Y0 extends num>(Y0) => num, List<Object>]
        [true, false, false, true, true, true, true, true, true, true]

  - id: extension-types
    title: Extension types are their representation at run time
    source: |
      extension type Id(int v) implements Object { Id.z() : v = 0; Id.r(int x) : this(x * 2); factory Id.f() => Id(7); factory Id.g(int v) = Id; Id operator +(Id o) => Id(v + o.v); static Id p(String s) => Id(int.parse(s)); Id.b(this.v) { print(this.v + v); } int call() => v; }
      extension type L<T>(List<T> l) implements List<T> { Type get t => T; T get first => l.last; L.e() : this(<T>[]); }
      extension type Fu(Future<int> f) implements Future<int> {} extension type N(int? v) {} extension type W<T extends num>(T v) implements num {}
      extension type Fn(int Function(int) f) { int call(int x) => f(x); } extension type S(Id i) implements Id {}
      void main() async {
        print([Id.z(), Id.r(2), Id.f(), Id.g(1), Id(1) + Id(2), Id.p('5'), Id.b(2), Id(1) is int, 1 is Id, <Id>[].runtimeType, Id, Id == int, Id.new.runtimeType, Id(3)(), S(Id(2)) + Id(1)]);
        final l = L<num>(<int>[1, 2]); print([l.t, l.first, (l as List).first, [for (final x in l) x], [...l], L<int>.e().runtimeType, L.e.runtimeType, L<String>]);
        print([await Fu(Future.value(1)), N(null), N(null) == null, null is N, W(1) + 1, W(1.5).v, [1].map(Fn((x) => x + 1).call).toList(), Id.new == Id.new, Id(1).call == Id(1).call]);
        N? n = N(null); print(n ?? 'none'); print(switch (1 as Object) { Id(v: 1) => 'id', _ => '' });
        try { l.add(1.5); } on TypeError { print('covariant'); }
      }
    expect:
      stdout: |
        4
        [0, 4, 7, 1, 3, 5, 2, true, true, List<int>, int, true, (int) => int, 3, 3]
        [num, 2, 1, [1, 2], [1, 2], List<int>, <Y0>() => List<Y0>, List<String>]
        [1, null, true, true, 2, 1.5, [2], true, false]
        none
        id
        covariant
