# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: promotion-null-tests
    title: A null test promotes until a write or a capture
    source: |
      class A { final int? _f; final int? g; int? _m; final int? _c; final Object _o; final A? _n; A(this._f, this.g, this._c, this._o, this._n);
        t1() { if (_f != null) _f.isEven; }
        t2() { if (this._f != null) _f.isEven; }
        t3() { if (g != null) g.isEven; }
        t4() { if (_m != null) _m.isEven; }
        t5() { if (_c != null) _c.isEven; }
        t6() { if (_o is int) _o.isEven; }
        t7() { if (_n != null && _n._f != null) _n._f.isEven; }
        t8() { if (this is B) this.b; }
        t9() { _f!; () { _f.isEven; }; }
      }
      class B extends A { B() : super(1,1,1,1,null); int b = 0; int? get _c => 1;
        t1() { if (super._f != null) _f.isEven; }
        t2() { if (super._f != null) super._f.isEven; }
      }
      Never fail() => throw 1;
      use1(int? x) { if (x == null) return; x.isEven; }
      use2(int? x) { if (x != null) { x = null; x.isEven; } }
      use3(int? x) { x ??= 1; x.isEven; }
      use4(int? x) { x ?? fail(); x.isEven; }
      use5(int? x, bool c) { if (x == null) return; while (c) { x.isEven; x = null; } }
      use6(int? x) { if (x == null) return; () { x.isEven; }; x = 1; }
      use7(int? x) { () { x = null; }; if (x != null) x.isEven; }
      use8(int? x) { if (x != null) x.isEven; () { x = null; }; }
      use9(int? x) { var b = x != null; if (b) x.isEven; }
      use10(int? x) { var b = x != null; x = null; if (b) x.isEven; }
      use11(A? a) { a?.t1(); a.t1(); }
      use12(int? x) { x?.remainder(x); }
      use13(int? x) { assert(x != null); x.isEven; }
      use14(int? x) { if (x is Null) return; x.isEven; }
      use15(int? x) { (x != null ? true : false) ? x.isEven : 0; }
      use16(int? x) { late var y = x = 1; if (x != null) x.isEven; }
      use17(int? x) { if (!(x == null)) x.isEven; if (null != x) x.isEven; if ((x) != (null)) x.isEven; }
      use18(int? x) { if (identical(x, null)) return; x.isEven; }
      use19(int? x) { x = 1; x.isEven; x += 1; x.isEven; x++; x.isEven; }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: nullable-receiver}
        - {line: 5, kind: nullable-receiver}
        - {line: 6, kind: nullable-receiver}
        - {line: 9, kind: undefined-member}
        - {line: 13, kind: nullable-receiver}
        - {line: 18, kind: nullable-receiver}
        - {line: 21, kind: nullable-receiver}
        - {line: 22, kind: nullable-receiver}
        - {line: 23, kind: nullable-receiver}
        - {line: 26, kind: nullable-receiver}
        - {line: 27, kind: nullable-receiver}
        - {line: 29, kind: nullable-receiver}
        - {line: 32, kind: nullable-receiver}

  - id: promotion-type-tests
    title: Type tests, casts and assignments of a type of interest promote
    source: |
      import 'dart:async';
      use1(Object x) { if (x is! int) throw 1; x.isEven; }
      use2(Object x) { x as int; x.isEven; }
      use3(Object x) { if (x is int || x is double) x.abs(); }
      use4(Object x) { if (x is int) {} x = 1; x.isEven; }
      use5(Object x) { x = 1; x.isEven; }
      use6() { int? x = 1; x.isEven; }
      use7() { final int? x = 1; x.isEven; }
      use8() { num x = 1; x.isEven; }
      use9(FutureOr<int> x) { if (x is Future<int>) return; x.isEven; }
      use10(dynamic d) { if (d is int) d.foo; }
      use11(dynamic d) { if (d != null) d.foo; }
      use12(int? x, void Function(void Function(), int) f) { x!; f(() { x = null; }, x); }
      use13(Object? x) { if (x is int?) { if (x != null) x.isEven; x = null; x?.isEven; } }
      use14(int? x) { do { x = 1; } while (x.isEven); x.isEven; }
      use15(int? x) { for (; x != null; x.isEven) { x.isEven; } }
      use16(int? x) { [if (x != null) x.isEven else x.isEven]; }
      use17(Object o) { o is int && o.isEven || o is String && o.isEmpty; }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: undefined-member}
        - {line: 6, kind: undefined-member}
        - {line: 8, kind: nullable-receiver}
        - {line: 9, kind: undefined-member}
        - {line: 11, kind: undefined-member}
        - {line: 17, kind: nullable-receiver}

  - id: promotion-types-of-interest
    title: An assignment promotes only to one best tested type
    source: |
      use1(Object o) { if (o is num) { if (o is int) { o = 1.5; o.abs(); } } }
      use2(Object o) { if (o is num) {} if (o is int) {} o = 1; o.isEven; }
      use3(Object o) { if (o is Comparable) {} if (o is Pattern) {} o = ''; o.allMatches; }
      use4(Object? o) { if (o is int?) {} o = 1; o.isEven; }
      use5(Object? o) { o = 1; Object p = o; }
      use6(Object o, dynamic d) { if (o is int) { o = d; o.isEven; } }
      use7(int? o, dynamic d) { o = d; o.isEven; }
      use8(bool c) { int? x; while (c) { x = 1; } x.isEven; }
      use9(Object o, bool c) { while (c) { if (o is int) {} } o = 1; o.isEven; }
      use10(Object o) { for (o in [1]) { o.isEven; } }
      use11(int? o) { for (o in [1]) { o.isEven; } }
      use12() { for (int? o in [1]) { o.isEven; } }
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: undefined-member}
        - {line: 6, kind: undefined-member}
        - {line: 7, kind: nullable-receiver}
        - {line: 8, kind: nullable-receiver}
        - {line: 10, kind: undefined-member}
        - {line: 11, kind: nullable-receiver}
        - {line: 12, kind: nullable-receiver}

  - id: promotion-type-variables
    title: A type variable is promoted to an intersection
    source: |
      use1<T>(List<T> l, T t) { if (t is int) for (var x in [t]) x.isEven; }
      use2<T>(T t) { if (t is int) { var l = [t]; l.first.isEven; } }
      use3<T>(T? t) { if (t != null) { T u = t; Object o = t; } }
      use4<T>(T? t) { if (t is int) { t.isEven; T u = t; } }
      use5<T extends Object>(T? t) { if (t is int) { t.isEven; } }
      use6<T extends num>(T t) { if (t is String) t.length; }
      use7<T, U extends T>(T t) { if (t is U) { U u = t; } }
      use8<T>(T t) { if (t is num) { if (t is int) { t.isEven; T u = t; } } }
      use9<T>(T t, T u) { if (t is int) { t = u; t.isEven; } }
      use10<T>(T t) { if (t is int) { final u = t; u.isEven; } }
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: undefined-member}
        - {line: 2, kind: undefined-member}
        - {line: 6, kind: undefined-member}
        - {line: 9, kind: undefined-member}

  - id: promotion-branches
    title: Promotions follow the branches of conditions, loops and labels
    source: |
      use1(void Function() f) { if (f is int Function()) f().isEven; }
      use2(Function f) { if (f is int Function()) f(1); }
      use3(Object o) { if (o is! int) { return; } else {} o.isEven; }
      use4(Object o) { o is int ? o.isEven : o.isEven; }
      use5(Object o) { if (o is int && (o = '') == '') o.isEven; }
      use6(int? x) { x == null ? throw 1 : 0; x.isEven; }
      use7(int? x) { x != null || (throw 1); x.isEven; }
      use8(int? x) { while (x == null) { x = null; } x.isEven; }
      use9(int? x, bool c) { while (x == null) { if (c) break; } x.isEven; }
      use10(int? x) { l: { if (x == null) break l; x.isEven; return; } x.isEven; }
      use11(int? x) { for (;;) { if (x == null) continue; x.isEven; } }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: argument-mismatch}
        - {line: 4, kind: undefined-member}
        - {line: 5, kind: undefined-member}
        - {line: 9, kind: nullable-receiver}
        - {line: 10, kind: nullable-receiver}

  - id: promotion-patterns
    title: A pattern promotes the matched value and its scrutinee
    source: |
      import 'dart:async';
      use1(int? x) { switch (x) { case int _ when x.isEven: break; case _?: x.isEven; } }
      use2(int? x) { var y = switch (x) { null => 0, _ => x.bitLength }; }
      use3(int? x) { var y = switch (x) { null => 0, var z => z.bitLength }; }
      use4(Object x) { if (x case int() || double()) x.abs(); }
      use5(Object x) { if (x case num() && int()) x.isEven; }
      use6(Object x) { if (x case _ as int) x.isEven; }
      use7(Object x) { if (x case [_]) x.length; }
      use8(Object x) { if (x case (int _, String _)) x.$1.isEven; }
      use9(Object x) { var (_ as int) = x; x.isEven; }
      use10(Object x) { switch (x) { case int() when (x = '') == '': x.isEven; } }
      use11(Object? x) { switch (x) { case _ when (x = null) == 1: break; case int(): x.isEven; } }
      use12(int? x) { if (x case == null) return; x.isEven; }
      use13(int? x) { const n = null; if (x case n) return; x.isEven; }
      use14(int? x) { const n = null; if (x == n) return; x.isEven; }
      use15(int? x) { if (x case 1) x.isEven; }
      use16(int? x) { if (x case int y) { y.isEven; } else { Null n = x; } }
      use17(int? x) { if (x == null) { Null n = x; } }
      use18(FutureOr<int> x) { if (x is int) return; x.then; }
      use19(Object o) { if (o case int? y) { y.isEven; } }
      use20(int o) { if (o case final int? y) { y.isEven; } }
      use21() { var (int? x,) = (1,); x.isEven; }
      void main() {}
    expect:
      diagnostics:
        - {line: 5, kind: undefined-member}
        - {line: 10, kind: undefined-member}
        - {line: 11, kind: undefined-member}
        - {line: 12, kind: undefined-member}
        - {line: 14, kind: nullable-receiver}
        - {line: 15, kind: nullable-receiver}
        - {line: 16, kind: nullable-receiver}
        - {line: 18, kind: type-mismatch}
        - {line: 21, kind: nullable-receiver}

  - id: promotion-boolean-variables
    title: A variable that holds a test promotes as the test does
    source: |
      use1() { var x; x = 1; x.foo; }
      use2() { var x = null; x.foo; }
      use3() { late int? x = 1; x.isEven; }
      use4(int? x) { late var b = x != null; if (b) x.isEven; }
      use5(int? x) { bool b; b = x != null; if (b) x.isEven; }
      use6(int? x) { var b = x != null; () { b = true; }; if (b) x.isEven; }
      use7(int? x) { var b = x != null; var c = !b; if (!c && true) x.isEven; }
      use8(int? x) { final b = x != null; () { if (b) x.isEven; }; }
      use9(int? x) { dynamic b = x != null; if (b) x.isEven; }
      use10(int? x) { Object b = x != null; if (b as bool) x.isEven; }
      use11(int? x) { var b = x != null; if (b == true) x.isEven; }
      use12() { var b = true; int x; if (b) x = 1; x; }
      use13() { const b = true; int x; if (b) x = 1; x; }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: nullable-receiver}
        - {line: 6, kind: nullable-receiver}
        - {line: 10, kind: nullable-receiver}
        - {line: 11, kind: nullable-receiver}

  - id: promotion-stable-fields
    title: Only a private final field that nothing in the library undermines is promoted
    source: |
      class A { final int? _a; late final int? _b; final int? _c = 1; final int? _d = 1; final int? _e = 1; final int? _f = 1; final int? _g = 1; final int Function()? _h; static final int? _s = 1; final int? _i = 1;  A(this._a, this._h); }
      abstract class Ab { int? get _c; abstract final int? _d; abstract int? _e; }
      class NS implements HasF { noSuchMethod(i) => 1; } class HasF { final int? _f = 1; }
      extension X on int { int? get _g => 1; } mixin Mi { int? _i; }
      final int? _t = 1;
      use1(A a) { if (a._b != null) a._b.isEven; }
      use2(A a) { if (a._c != null) a._c.isEven; }
      use3(Ab a) { if (a._c != null) a._c.isEven; }
      use4(Ab a) { if (a._d != null) a._d.isEven; }
      use5(A a) { if (a._e != null) a._e.isEven; }
      use6(A a) { if (a._f != null) a._f.isEven; }
      use7(A a) { if (a._g != null) a._g.isEven; }
      use8(A a) { if (a._h != null) a._h(); }
      use9(A a) { if (A._s != null) A._s.isEven; }
      use10(A a) { if (_t != null) _t.isEven; }
      use11(A a) { if (a._i != null) a._i.isEven; }
      void main() {}
    expect:
      diagnostics:
        - {line: 10, kind: nullable-receiver}
        - {line: 11, kind: nullable-receiver}
        - {line: 14, kind: nullable-receiver}
        - {line: 15, kind: nullable-receiver}
        - {line: 16, kind: nullable-receiver}

  - id: promotion-field-paths
    title: The promotion of a field belongs to one value of its receiver
    source: |
      class A { final int? _a; late final int? _b; final int? _c = 1; final int? _d = 1; final int? _e = 1; final int? _f = 1; final int? _g = 1; final int Function()? _h; static final int? _s = 1; final int? _i = 1;  A(this._a, this._h); }
      extension X on int { int? get _g => 1; } mixin Mi { int? _i; }
      class Gen<T> { final T _v; Gen(this._v); t() { if (_v is int) _v.isEven; if (_v != null) { Object o = _v; } } }
      use1(A a) { if ((a)._a != null) (a._a).isEven; }
      use2(A a) { var b = a; if (a._a != null) b._a.isEven; }
      use3(A? a) { if (a?._a != null) a!._a.isEven; }
      use4(A? a) { a?._a!; a!._a.isEven; }
      use5(A? a) { a?.._a!.._a.isEven; }
      use6(A a) { (a.._a!)._a.isEven; }
      use7(A a) { a.._a!; a._a.isEven; }
      use8(A a) { () { a = A(1, null); }; if (a._a != null) a._a.isEven; }
      use9(A a) { if (a._a != null) () { a._a.isEven; }; }
      use10(A a) { if (a._a != null) () { a._a.isEven; }; a = a; }
      use11(A a, bool c) { if (c) { a = A(1, null); a._a!; } else { a._a!; } a._a.isEven; }
      use12(A a) { try { a._a!; } finally {} a._a.isEven; }
      use13(A a) { try { a = a; } finally { a._a!; } a._a.isEven; }
      use14(A a) { switch (a._a) { case int(): a._a.isEven; default: } }
      use15(A a) { var b = a._a != null; if (b) a._a.isEven; }
      use16(Gen<int?> g) { if (g._v != null) g._v.isEven; }
      use17(Gen<Object> g) { if (g._v is num && g is Gen<int>) g._v.isEven; }
      use18(dynamic d) { if (d._a is int) { String s = d._a; } }
      use19(A a) { if (a case A(_a: != null, _b: var b?)) { a._a.isEven; a._b.isEven; } }
      use20(A a) { if (a._a != null) { if (a case A(:var _a)) _a.isEven; } }
      use21(Object o) { if (o case A(_a: int())) o._a.isEven; }
      void main() {}
    expect:
      diagnostics:
        - {line: 5, kind: nullable-receiver}
        - {line: 6, kind: nullable-receiver}
        - {line: 7, kind: nullable-receiver}
        - {line: 11, kind: nullable-receiver}
        - {line: 13, kind: nullable-receiver}

  - id: for-in-keeps-promotion
    title: A for-in loop that writes a fitting value keeps the promotion
    source: |
      void f(int? n) {
        if (n == null) return;
        for (n in [4]) {}
        print(n.isEven);
      }
      void main() => f(1);
    expect:
      stdout: |
        true
