# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: calls-arguments
    title: Arguments and type arguments have to fit the parameters
    source: |
      class C { int call(int x) => x; }
      class G { Function get call => () {}; }
      T id<T>(T x) => x;
      void nm({required int a, int b = 0}) {}
      use1() { int Function(int) f = C(); Function g = C(); }
      use2(C? c) { int Function(int)? f = c; }
      use3() { G()(); }
      use4() { int Function(int) f = id; var g = id<int>; g(''); }
      use5() { id<int, int>(1); }
      use6() { nm(); }
      use7() { nm(a: 1, a: 2); }
      use8() { nm(1, a: 1); }
      use9(Function f, void Function()? g) { f(1); f.call(1); g?.call(); g(); }
      use10(void Function() g) { g.call(1); }
      use11<T extends int Function(int)>(T g) { g(1).isEven; g.call(''); }
      void main() {}
    expect:
      diagnostics:
        - {line: 6, kind: [nullable-receiver, type-mismatch]}
        - {line: 7, kind: not-callable}
        - {line: 8, kind: type-mismatch}
        - {line: 9, kind: type-arguments}
        - {line: 10, kind: argument-mismatch}
        - {line: 11, kind: argument-mismatch}
        - {line: 12, kind: argument-mismatch}
        - {line: 13, kind: nullable-receiver}
        - {line: 14, kind: argument-mismatch}
        - {line: 15, kind: type-mismatch}

  - id: calls-bounds
    title: Written and inferred type arguments have to meet their bounds
    source: |
      import 'dart:math' as m;
      T nm<T extends num>(T x) => x;
      T cmp<T extends Comparable<T>>(T x) => x;
      void two<T>(List<T> a, void Function(T) f) {}
      class C<T> { C(); C.n(T t); const C.c(); factory C.f() => C(); static void sm<X>() {} void m<X extends T>() {} List<T> get f => []; }
      class F<T extends F<T>> {}
      use1() { nm(''); }
      use2() { nm<String>; }
      use3() { String Function(String) f = nm; }
      use4() { cmp(1); cmp(''); }
      use5() { cmp(Object()); }
      use6() { nm<dynamic>(1); }
      use7(dynamic d) { nm(d).abs(); }
      use8() { nm(null); }
      use9() { two([1], (x) { x.isEven; }); }
      use10() { two([1], (String x) {}); }
      use11() { C<num>().m<int>(); C<num>().m(); }
      use12() { C<num>().m<String>(); }
      use13() { F(); }
      use14() { F.new; }
      use15() { F<dynamic>.new; }
      use16() { F<dynamic>; F; <F>[]; }
      void main() {}
    expect:
      diagnostics:
        - {line: 7, kind: type-mismatch}
        - {line: 8, kind: bound-violation}
        - {line: 9, kind: type-mismatch}
        - {line: 11, kind: type-mismatch}
        - {line: 12, kind: bound-violation}
        - {line: 14, kind: type-mismatch}
        - {line: 16, kind: type-mismatch}
        - {line: 18, kind: bound-violation}
        - {line: 19, kind: bound-violation}
        - {line: 21, kind: bound-violation}

  - id: calls-aliases
    title: An alias reaches the constructors and statics of its class
    source: |
      import 'dart:async';
      class C<T> { C(); C.n(T t); const C.c(); factory C.f() => C(); static void sm<X>() {} void m<X extends T>() {} List<T> get f => []; }
      abstract class Ab { Ab(); factory Ab.f() => throw 1; }
      mixin M { static int s = 0; }
      typedef TC<X extends num> = C<X>;
      typedef TF<X> = void Function(X);
      typedef TV = void;
      typedef TR = (int, int);
      typedef TN = Null;
      typedef TFO = FutureOr<int>;
      use1() { TC<String>(); }
      use2() { TC.n(''); }
      use3() { TC<String>.new; }
      use4() { TC.new<String>; }
      use5() { (TC.new)<String>; }
      use6() { (C.new)<int>(); (C.n)<int>(1); C.n.call<int>(1); }
      use7() { TC.sm(); TC.sm<int>; }
      use8() { TC<int>.sm(); }
      use9() { TF<int>.toString(); }
      use10() { TF.toString(); TF<int>; }
      use11() { TF(); }
      use12() { TV.toString(); }
      use13() { TR.toString(); }
      use14() { TN.toString(); }
      use15() { TFO.toString(); }
      use16() { Never.toString(); }
      use17() { FutureOr.toString(); }
      use18() { FutureOr<int>(); }
      use19() { Null(); }
      use20() { dynamic(); }
      use21() { Function(); }
      use22() { Ab.f; Ab.f(); }
      use23() { M.s; M.new; }
      use24() { C<int>.c.toString(); const C<int>.c(); const C.c(); }
      void main() {}
    expect:
      diagnostics:
        - {line: 11, kind: bound-violation}
        - {line: 12, kind: type-mismatch}
        - {line: 13, kind: bound-violation}
        - {line: 14, kind: type-arguments}
        - {line: 15, kind: bound-violation}
        - {line: 18, kind: [undefined-member, type-arguments]}
        - {line: 19, kind: undefined-member}
        - {line: 21, kind: undefined-member}
        - {line: 24, kind: undefined-member}
        - {line: 25, kind: undefined-member}
        - {line: 27, kind: undefined-member}
        - {line: 28, kind: undefined-member}
        - {line: 29, kind: undefined-member}
        - {line: 30, kind: undefined-member}
        - {line: 31, kind: abstract-instantiation}
        - {line: 33, kind: undefined-member}

  - id: calls-prefixes
    title: An import prefix is of use only before a dot
    source: |
      import 'dart:math' as m;
      use1() { for (m in [1]) {} }
      use2() { m = 1; }
      use3() { m..pi; }
      use4() { m[0]; }
      use5() { m.Random; m.max<int>; m.Point(1, 2); m.Point<int>.new; new m.Point<int>(1, 2); const m.Point(1, 2); }
      use6() { new m.pi(); }
      use7() { new m(); }
      use8() { var m = 1; m.Point<int> p; }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: not-a-value}
        - {line: 3, kind: not-a-value}
        - {line: 4, kind: not-a-value}
        - {line: 5, kind: not-a-value}
        - {line: 7, kind: undefined-member}
        - {line: 8, kind: undefined-member}
        - {line: 9, kind: undefined-name}

  - id: calls-super-parameters
    title: Super parameters are arguments of the super call
    source: |
      class S1 { S1(int a, {required int b, int c = 0}); S1.o([num a = 1.5]); }
      class S2 extends S1 { S2(super.a, {required super.b});
        S2.a(super.a);
        S2.b(super.a, {required super.b}) : super(b: 1);
        S2.c({required super.b}) : super(1);
        S2.d([int super.a]) : super.o();
        S2.e([super.a]) : super.o() { a; }
        S2.f(super.a) : assert(a > 0), super.o();
        S2.g(super.a) : assert((a = 1) > 0), super.o();
        S2.h() : super('', b: 1);
        S2.i(dynamic super.a) : super.o();
        S2.j(String super.a) : super.o();
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: invalid-constructor}
        - {line: 4, kind: argument-mismatch}
        - {line: 6, kind: not-initialized}
        - {line: 7, kind: undefined-member}
        - {line: 9, kind: not-assignable}
        - {line: 10, kind: type-mismatch}
        - {line: 11, kind: type-mismatch}
        - {line: 12, kind: type-mismatch}

  - id: calls-redirecting-factories
    title: The target of a factory is inferred and has to be a subtype of it
    source: |
      T id<T>(T x) => x;
      class R<T> { R(T t); factory R.a(T t) = R2; factory R.b(T t) = R2<T>;
        factory R.c(T t) = R2<int>;
        factory R.d() = R2;
        factory R.e(T t, [int x]) = R2;
        factory R.f(T t) = R3;
        factory R.g(T t) = Ab;
        factory R.h(T t) = T;
        factory R.i(T t) = R2.new;
        factory R.j(T t) = R2<T, T>;
        factory R.k(T t) = Al;
        factory R.l(T t) = id;
      }
      class R2<T> implements R<T> { R2(T t); } class R3<T extends num> implements R<T> { R3(T t); } abstract class Ab<T> implements R<T> { Ab(T t); } typedef Al<T> = R2<T>;
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: type-mismatch}
        - {line: 4, kind: type-mismatch}
        - {line: 5, kind: type-mismatch}
        - {line: 6, kind: type-mismatch}
        - {line: 7, kind: abstract-instantiation}
        - {line: 8, kind: undefined-member}
        - {line: 10, kind: type-arguments}
        - {line: 12, kind: undefined-member}

  - id: calls-nullable-alias
    title: A constructor that is called through an alias of a nullable type has that type
    source: |
      class A { A.named(); static int count = 0; int field = 0; }
      typedef MaybeA = A?;
      use1() { MaybeA.count; MaybeA.named()?.field; }
      use2() { MaybeA.named().field; }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: nullable-receiver}
