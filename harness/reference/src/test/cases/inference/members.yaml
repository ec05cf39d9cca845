# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: members-operators
    title: Operators and relational patterns check their operands and results
    source: |
      void v() {}
      class A { int x = 0; int? n; void vm() {} void get vg {} set s(void v) {} A operator +(int i) => this; A operator -() => this; bool operator <(int i) => true; int operator >(int i) => 1; void operator >=(int i) {} dynamic operator <=(int i) => 1; void operator [](int i) {} void operator []=(int i, void v) {} static int st = 0; static const c = 1; }
      class Cov { bool operator ==(covariant Cov o) => true; }
      use1() { A() < 1; if (A() case < 1) {} }
      use2() { if (A() case > 1) {} }
      use3() { if (A() case >= 1) {} }
      use4() { if (A() case <= 1) {} }
      use5(A? a) { if (a case < 1) {} }
      use6() { Cov() == 1; }
      use7(Cov? c) { Cov() == c; Cov() == null; null == Cov(); }
      use8() { if (Cov() case == 1) {} }
      use9() { if (Cov() case 1) {} }
      use10(A a) { a.n += 1; }
      use11(A a) { a.n ??= 1; a.x ??= 1; int i = a.n ??= 1; }
      use12(A a) { a.n ??= ''; }
      use13(A a) { a += 1; a++; a = -a; }
      use14(A a) { a--; }
      void main() {}
    expect:
      diagnostics:
        - {line: 5, kind: type-mismatch}
        - {line: 6, kind: [type-mismatch, void-use]}
        - {line: 8, kind: [undefined-member, nullable-receiver]}
        - {line: 9, kind: type-mismatch}
        - {line: 11, kind: type-mismatch}
        - {line: 13, kind: nullable-receiver}
        - {line: 15, kind: type-mismatch}
        - {line: 17, kind: undefined-member}

  - id: members-callable-objects
    title: Only an instance method named call is torn off implicitly
    source: |
      void v() {}
      class A { int x = 0; int? n; void vm() {} void get vg {} set s(void v) {} A operator +(int i) => this; A operator -() => this; bool operator <(int i) => true; int operator >(int i) => 1; void operator >=(int i) {} dynamic operator <=(int i) => 1; void operator [](int i) {} void operator []=(int i, void v) {} static int st = 0; static const c = 1; }
      class Call { void call<T>(T x) {} }
      extension type ECall(int i) { int call() => i; }
      extension type EFn(int Function() f) {}
      extension X on A { int get xg => 1; set xs(int v) {} int call() => 1; static int xst = 0; int operator *(int i) => 1; }
      use1() { Call()<int>; Call()<int>(1); void Function(int) f = Call(); void Function<T>(T) g = Call(); }
      use2() { int Function() f = A(); }
      use3() { A()(); X(A())(); A().call; }
      use4() { int Function() f = ECall(1); ECall(1)(); }
      use5() { EFn(() => 1)(); }
      use6(Object o) { o(); }
      use7(Function? f) { f(); }
      use8(Function f) { f<int>; }
      use9(Function f) { f<int>(1); f.call<int>(1); }
      use10(({int Function() call}) r) { r(); }
      use11(({int Function() call}) r) { r.call(); }
      void main() {}
    expect:
      diagnostics:
        - {line: 8, kind: type-mismatch}
        - {line: 11, kind: [undefined-member, not-callable]}
        - {line: 12, kind: [undefined-member, not-callable]}
        - {line: 13, kind: nullable-receiver}
        - {line: 14, kind: type-arguments}
        - {line: 16, kind: not-callable}

  - id: members-extension-types
    title: An extension type has only the members and supertypes that it declares
    source: |
      extension type ET(int i) { ET.n(int j) : i = j; ET.r() : this(1); factory ET.f() => ET(1); static int s = 0; int get g => i; }
      extension type EI(int i) implements int {}
      extension type EN(int? i) {}
      extension type EF(Future<int> f) implements Future<int> {}
      extension type EL(List<int> l) implements Iterable<int> {}
      extension type EB(bool b) implements bool {}
      use1() { Object o = ET(1); }
      use2() { Object o = EI(1); int i = EI(1) + 1; i = 1 + EI(1); }
      use3() { ET(1)!; ET? e = null; e.i; }
      use4() { EN(null).i; EN(null).toString(); }
      use5() { throw ET(1); }
      use6() async { int i = await EF(Future.value(1)); }
      use7() { for (int i in EL([1])) {} [...EL([1])]; }
      use8() { if (EB(true)) {} }
      use9() { ET(1).i = 2; }
      use10() { ET.new; ET.n; ET.f; ET.s = 1; const ET(1); }
      use11() { ET(1).s; }
      use12() { ET.g; }
      use13(ET e) { if (e case ET(:var i, :var g)) i + g; }
      use14(ET e) { if (e is int) e.isEven; }
      use15(Object? e) { if (e is ET) e.g; }
      use16(ET? e) { if (e != null) e.g; }
      void main() {}
    expect:
      diagnostics:
        - {line: 7, kind: type-mismatch}
        - {line: 9, kind: nullable-receiver}
        - {line: 11, kind: type-mismatch}
        - {line: 15, kind: undefined-member}
        - {line: 16, kind: not-constant}
        - {line: 17, kind: undefined-member}
        - {line: 18, kind: undefined-member}
        - {line: 20, kind: undefined-member}

  - id: members-extension-application
    title: An extension application is a receiver and nothing else
    source: |
      void v() {}
      class A { int x = 0; int? n; void vm() {} void get vg {} set s(void v) {} A operator +(int i) => this; A operator -() => this; bool operator <(int i) => true; int operator >(int i) => 1; void operator >=(int i) {} dynamic operator <=(int i) => 1; void operator [](int i) {} void operator []=(int i, void v) {} static int st = 0; static const c = 1; }
      extension X on A { int get xg => 1; set xs(int v) {} int call() => 1; static int xst = 0; int operator *(int i) => 1; }
      extension XN on A? { int get ng => 1; }
      extension XF on Function { int get fg => 1; }
      extension XR on (int, int) { int get sum => $1 + $2; }
      extension XT<T extends num> on List<T> { T get f0 => this[0]; }
      use1() { X(A()).xst; }
      use2() { A().xst; }
      use3() { X.xg; }
      use4() { X(A()).xg = 1; }
      use5() { X(A()).xs; }
      use6() { X(A()) * 1; X(A()).xs = 1; }
      use7() { X(A()) + 1; }
      use8() { X(A()) == 1; }
      use9() { X(A()).toString(); }
      use10() { X(A())..xg; }
      use11(A? a) { X(a)?.xg; XN(a).ng; a.ng; null.ng; }
      use12(A? a) { X(a).xg; }
      use13(dynamic d) { X(d).xg; }
      use14() { X<int>(A()).xg; }
      use15() { XT<String>(['']).f0; }
      use16() { XT(['']).f0; }
      use17() { [''].f0; }
      use18() { XT<num>([1]).f0.isEven; }
      use19() { (1, 2).sum; v.fg; (() {}).fg; }
      use20() { X(A())!; }
      use21() { X(A()) is int; }
      use22() { X(A()) ?? 1; }
      use23() { var x = X(A()); }
      use24() { new X(A()).xg; }
      use25() { const X(1).xg; }
      use26() { X(a: A()).xg; }
      use27() { X(v()).xg; }
      use28() { X x; }
      use29() { X(A())++; }
      void main() {}
    expect:
      diagnostics:
        - {line: 8, kind: undefined-member}
        - {line: 9, kind: undefined-member}
        - {line: 10, kind: undefined-member}
        - {line: 11, kind: undefined-member}
        - {line: 12, kind: undefined-member}
        - {line: 14, kind: [undefined-name, undefined-member]}
        - {line: 15, kind: [not-a-value, undefined-member]}
        - {line: 16, kind: [undefined-name, undefined-member]}
        - {line: 17, kind: not-a-value}
        - {line: 19, kind: type-mismatch}
        - {line: 21, kind: type-arguments}
        - {line: 22, kind: bound-violation}
        - {line: 23, kind: type-mismatch}
        - {line: 24, kind: undefined-member}
        - {line: 25, kind: undefined-member}
        - {line: 27, kind: not-a-value}
        - {line: 28, kind: not-a-value}
        - {line: 29, kind: not-a-value}
        - {line: 30, kind: not-a-value}
        - {line: 31, kind: undefined-member}
        - {line: 32, kind: undefined-member}
        - {line: 33, kind: argument-mismatch}
        - {line: 34, kind: void-use}
        - {line: 35, kind: invalid-type}
        - {line: 36, kind: [not-a-value, not-assignable]}

  - id: members-type-names
    title: The name of a type reaches statics, and is otherwise a Type
    source: |
      void v() {}
      class A { int x = 0; int? n; void vm() {} void get vg {} set s(void v) {} A operator +(int i) => this; A operator -() => this; bool operator <(int i) => true; int operator >(int i) => 1; void operator >=(int i) {} dynamic operator <=(int i) => 1; void operator [](int i) {} void operator []=(int i, void v) {} static int st = 0; static const c = 1; }
      enum En { a, b; static const c = a; }
      use1() { A?.st; A?.st = 1; A?.st++; }
      use2() { A..st; }
      use3() { (A).st; }
      use4() { A.c = 2; }
      use5() { A.x; }
      use6() { A().st; }
      use7() { A++; }
      use8() { A[0]; }
      use9() { A + 1; }
      use10() { A.new.new; }
      use11() { A().new; }
      use12() { A.new = 1; }
      use13() { En.new; }
      use14() { const En(); }
      use15() { En.a.index = 1; }
      void main() {}
    expect:
      diagnostics:
        - {line: 5, kind: undefined-member}
        - {line: 6, kind: undefined-member}
        - {line: 7, kind: undefined-member}
        - {line: 8, kind: undefined-member}
        - {line: 9, kind: undefined-member}
        - {line: 10, kind: not-assignable}
        - {line: 11, kind: undefined-member}
        - {line: 12, kind: undefined-member}
        - {line: 13, kind: undefined-member}
        - {line: 14, kind: undefined-member}
        - {line: 15, kind: [not-assignable, undefined-member]}
        - {line: 16, kind: undefined-member}
        - {line: 17, kind: undefined-member}
        - {line: 18, kind: undefined-member}

  - id: members-null-aware
    title: A null-aware selector guards the rest of its chain
    source: |
      void v() {}
      class A { int x = 0; int? n; void vm() {} void get vg {} set s(void v) {} A operator +(int i) => this; A operator -() => this; bool operator <(int i) => true; int operator >(int i) => 1; void operator >=(int i) {} dynamic operator <=(int i) => 1; void operator [](int i) {} void operator []=(int i, void v) {} static int st = 0; static const c = 1; }
      use1(A? a) { a?.x++; a?.x += 1; int? i = a?.x = 1; }
      use2(A? a) { int i = a?.x = 1; }
      use3(A? a) { a?.x.isEven; a?.n!.isEven; }
      use4(A? a) { a?.n.isEven; }
      use5(A? a) { -a?.x; }
      use6(A? a) { a?..x = 1..vm(); }
      use7(A? a) { a..x = 1; }
      use8(Null n) { n?.foo; n?.toString(); }
      use9(Null n) { n!.foo; }
      use10(Never? n) { n.foo; }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: type-mismatch}
        - {line: 6, kind: nullable-receiver}
        - {line: 7, kind: nullable-receiver}
        - {line: 9, kind: nullable-receiver}
        - {line: 12, kind: undefined-member}

  - id: members-bounds
    title: A type variable has the members of its bound
    source: |
      import 'dart:async';
      void v() {}
      class A { int x = 0; int? n; void vm() {} void get vg {} set s(void v) {} A operator +(int i) => this; A operator -() => this; bool operator <(int i) => true; int operator >(int i) => 1; void operator >=(int i) {} dynamic operator <=(int i) => 1; void operator [](int i) {} void operator []=(int i, void v) {} static int st = 0; static const c = 1; }
      extension XR on (int, int) { int get sum => $1 + $2; }
      use1<T extends Never>(T n) { n.foo; }
      use2<T extends dynamic>(T n) { n.foo; n(); }
      use3<T>(T n) { n.foo; }
      use4<T extends Function>(T n) { n(); n.call; }
      use5<T extends A?>(T n) { n.x; }
      use6<T extends (int, int)>(T n) { n.$1; n.sum; }
      use7<T extends dynamic>(T n) { int i = n; }
      use8<T extends dynamic>(T n) { for (var x in n) {} }
      use9<T extends dynamic>(T n) { [...n]; }
      use10<T extends List<int>>(T n) { for (var x in n) x.isEven; [...n]; }
      use11<T extends bool>(T n) { if (n) {} }
      use12<T extends int>(T n) { int i = n + n; }
      use13<T extends int>(T n) { n++; }
      use14<T>(T n) { throw n; }
      use15(FutureOr<int> f) { f.then; }
      use16(Record r) { r.$1; }
      void main() {}
    expect:
      diagnostics:
        - {line: 7, kind: undefined-member}
        - {line: 9, kind: nullable-receiver}
        - {line: 11, kind: type-mismatch}
        - {line: 13, kind: nullable-receiver}
        - {line: 17, kind: type-mismatch}
        - {line: 18, kind: type-mismatch}
        - {line: 19, kind: undefined-member}
        - {line: 20, kind: undefined-member}

  - id: members-unchecked-receivers
    title: Dynamic and Never allow any member, but Object members keep their types
    source: |
      use1(dynamic d) { d.toString().foo; }
      use2(dynamic d) { d.toString(1).foo; d.hashCode(); }
      use3(Never n) { n.foo().bar; n + 1; n(); n == 1; n[1] = 2; }
      use4(int? i) { i + 1; }
      use5(int? i) { i == 1; i.toString(); i.hashCode; }
      use6(List<int>? l) { l?[0].isEven; l?..add(1)..length; (l?[0]).isEven; }
      use7(List<int>? l) { l?.length + 1; }
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: undefined-member}
        - {line: 2, kind: not-callable}
        - {line: 4, kind: nullable-receiver}
        - {line: 6, kind: nullable-receiver}
        - {line: 7, kind: nullable-receiver}

  - id: members-bare-names
    title: Bare names, this and super depend on where the code stands
    source: |
      class A { int x = 0; int get g => 1; set s(int v) {} void m() {} static int st = 0; static int get sg => 1; static set ss(int v) {} A(); A.n(); const factory A.k() = K; int _p = 0;
        t1() { g = 1; }
        t2() { s; }
        t3() { m = m; }
        t4() { sg = 1; }
        t5() { ss; }
        t6() { this.st; }
        t7() { this = A(); }
        t8() { n(); }
        t9() { und(); }
        u1() { und = 1; }
        u2() { this(); }
        u3() { this[0]; }
        u4() { this?.x; this..x; }
        u5() { super.x; }
        u6() { super.toString; super.noSuchMethod; }
        u7() { super.hashCode = 1; }
        u8() { super[0]; }
        u9() { -super; }
        v1() { super(); }
        static s1() { super.toString(); }
        static s2() { x = 1; }
        factory A.f() { x; return A(); }
        factory A.g() { super.toString(); return A(); }
        factory A.h() => null;
        factory A.i() { return; }
        A.j() : x = g;
        A.l() : x = super.hashCode;
        A.o(int x) : x = x, assert(x > 0, x);
        A.p() : x = (() => x)();
        A.q() : x = st, _p = sg;
        A.r(this.x) { x = 1; }
        A.t() : this.n(); A.u() : this.o(x);
        A.v() : this.f();
        A.w() : assert(this != null);
        var f1 = this;
        var f2 = () => x;
        late var f3 = this; late var f4 = super.hashCode;
        static late var f5 = this;
        int f6 = '';
        late int f7 = '';
      }
      class K implements A { const K(); noSuchMethod(i) => 1; }
      class B extends A { int get x => super.x + 1; set g(int v) { g; } get s { s = 1; return 1; }
        t1() { st; }
        t2() { super.st; }
        t3() { super.x++; super.x ??= 1; super.s = 1; super.m; }
        t4() { super.g = 1; }
        t5() { super.s; }
        t6() { super?.x; }
        t7() { super.new(); }
      }
      abstract class I { int get i; void m(); } abstract class J extends I { t() { super.i; } }
      abstract class J2 implements I { t() { super.m(); } }
      mixin M on I { t() { super.i; super.m(); super.toString(); } u() { super.nope; } }
      mixin M2 implements I { t() { super.i; } }
      extension X on A { t1() { x; g; xm(); xs(); this.xm(); } xm() {} static xs() {}
        t2() { st; }
        t3() { super.toString(); }
        static t4() { xm(); }
        static t5() { this; }
        t6() { this.xs(); }
        int get xg => 1;
        t7() { xg = 1; }
        t8() { this = A(); }
      }
      extension Y on int? { t1() { isEven; }
        t2() { if (this != null) this.isEven; }
        t3() { this?.isEven; this!.isEven; }
      }
      extension Z<T> on T { t1() { T t = this; }
        static t2() { T t; }
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: undefined-member}
        - {line: 3, kind: undefined-member}
        - {line: 4, kind: undefined-member}
        - {line: 5, kind: undefined-member}
        - {line: 6, kind: undefined-member}
        - {line: 7, kind: undefined-member}
        - {line: 8, kind: not-assignable}
        - {line: 9, kind: undefined-member}
        - {line: 10, kind: undefined-member}
        - {line: 11, kind: undefined-member}
        - {line: 12, kind: [undefined-member, not-callable]}
        - {line: 13, kind: undefined-member}
        - {line: 15, kind: undefined-member}
        - {line: 17, kind: undefined-member}
        - {line: 18, kind: undefined-member}
        - {line: 19, kind: undefined-member}
        - {line: 20, kind: [undefined-member, not-callable]}
        - {line: 21, kind: no-this}
        - {line: 22, kind: [undefined-member, no-this]}
        - {line: 23, kind: [undefined-name, no-this]}
        - {line: 24, kind: no-this}
        - {line: 25, kind: type-mismatch}
        - {line: 26, kind: invalid-control-flow}
        - {line: 27, kind: no-this}
        - {line: 28, kind: no-this}
        - {line: 30, kind: no-this}
        - {line: 33, kind: no-this}
        - {line: 34, kind: undefined-member}
        - {line: 35, kind: no-this}
        - {line: 36, kind: no-this}
        - {line: 37, kind: no-this}
        - {line: 39, kind: no-this}
        - {line: 40, kind: type-mismatch}
        - {line: 41, kind: type-mismatch}
        - {line: 45, kind: undefined-member}
        - {line: 46, kind: undefined-member}
        - {line: 48, kind: undefined-member}
        - {line: 49, kind: undefined-member}
        - {line: 50, kind: [syntax, not-a-value]}
        - {line: 51, kind: undefined-member}
        - {line: 53, kind: undefined-member}
        - {line: 54, kind: undefined-member}
        - {line: 55, kind: undefined-member}
        - {line: 56, kind: undefined-member}
        - {line: 58, kind: undefined-member}
        - {line: 59, kind: no-this}
        - {line: 60, kind: [undefined-name, no-this]}
        - {line: 61, kind: no-this}
        - {line: 62, kind: undefined-member}
        - {line: 64, kind: undefined-member}
        - {line: 65, kind: not-assignable}
        - {line: 67, kind: nullable-receiver}
        - {line: 68, kind: nullable-receiver}
        - {line: 72, kind: invalid-type}
