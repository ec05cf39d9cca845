# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: patterns-declarations
    title: A declaration takes only a pattern that cannot fail
    source: |
      class C<T> { C(); C.n(T t); const C.c(); factory C.f() => C(); static void sm<X>() {} void m<X extends T>() {} List<T> get f => []; }
      use1() { switch (1) { case var x: var x; } }
      use2() { if (1 case var x) { var x; } else x; }
      use3() { switch (1) { case final x: x = 1; } }
      use4() { final (a, b) = (1, 2); a = 1; }
      use5() { var (a, b) = (b, 1); }
      use6() { var (a, b) = (1, 2); var a; }
      use7() { for (var (a, b) in [1]) {} }
      use8() { for (var (a, b) = (1, 2); a < b; a++) {} }
      use9() { for (final (a, b) in [(1, 2)]) { a = 1; } }
      use10() { var (a as int) = ''; var (b!) = null; var (_ && c) = 1; }
      use11() { var (a || a) = 1; }
      use12() { var (1) = 1; }
      use13() { var (> 1) = 1; }
      use14(Object o) { var [a] = o; }
      use15(dynamic o) { var [a] = o; var {1: b} = o; var (c, d) = o; var C(f: e) = o; a.foo; b.foo; c.foo; }
      use16(List<int> l) { var [a, ...String r] = l; }
      use17(List<int> l) { var <num>[a] = l; a.isEven; }
      use18(List<num> l) { var <int>[a] = l; }
      use19(Map<int, int>? l) { var {1: a} = l; }
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: undefined-name}
        - {line: 4, kind: not-assignable}
        - {line: 5, kind: not-assignable}
        - {line: 6, kind: undefined-name}
        - {line: 7, kind: name-clash}
        - {line: 8, kind: type-mismatch}
        - {line: 10, kind: not-assignable}
        - {line: 12, kind: invalid-pattern}
        - {line: 13, kind: invalid-pattern}
        - {line: 14, kind: invalid-pattern}
        - {line: 15, kind: type-mismatch}
        - {line: 17, kind: type-mismatch}
        - {line: 18, kind: undefined-member}
        - {line: 19, kind: type-mismatch}
        - {line: 20, kind: type-mismatch}

  - id: patterns-parts
    title: A pattern gives its parts the types that the matched value shows
    source: |
      import 'dart:math' as m;
      T id<T>(T x) => x;
      class C<T> { C(); C.n(T t); const C.c(); factory C.f() => C(); static void sm<X>() {} void m<X extends T>() {} List<T> get f => []; }
      typedef TC<X extends num> = C<X>;
      typedef TR = (int, int);
      const ci = 1; const cs = 'a'; const cl = [1]; final fi = 1; late final int lf; late final int lg = 1;
      use1(Object o) { if (o case [var a]) a.foo; }
      use2(Object o) { if (o case <int>[var a, ...var r]) r.first.isEven; }
      use3(Object o) { if (o case <int, int>[]) {} }
      use4(Object o) { if (o case <int>{1: _}) {} }
      use5(Object o) { if (o case {fi: _}) {} }
      use6(Object o) { if (o case <String, int>{1: _}) {} }
      use7(Object o) { if (o case Und()) {} }
      use8(Object o) { if (o case id()) {} }
      use9(Object o) { if (o case C(m: var f, hashCode: 1)) f(); }
      use10(Object o) { if (o case C(sm: _)) {} }
      use11(Object? o) { if (o case dynamic(foo: var x)) x.bar; }
      use12(Object o) { if (o case TR($1: var x)) x.isEven; }
      use13<T>(Object o) { if (o case T()) {} }
      use14<T>(Object o) { if (o case T) {} }
      use15(Object o) { if (o case int) {} if (o case const (List<int>)) {} if (o case m.pi) {} if (o case -1 || -1.0 || #a || const [1]) {} }
      use16(Object o) { if (o case == fi) {} }
      use17(Object o) { if (o case == [1]) {} }
      use18(Object o) { if (o case const C()) {} }
      use19(Object o) { if (o case '$fi') {} }
      use20(Object o) { if (o case ($1: var a)) {} }
      use21(Object o) { if (o case (var a, $1: var b)) {} }
      use22(Object o) { if (o case (_x: var a)) {} }
      use23(Object o) { if (o case (hashCode: var a)) {} }
      use24((int, int)? l) { if (l case (var a, _)) a.isEven; }
      use25(C<int>? l) { if (l case C(:var f)) f.first.isEven; }
      use26(Object l) { if (l case TC(:var f)) f.first.abs(); }
      use27(Never l) { if (l case [var a]) a.foo; }
      use28(Never l) { if (l case (var a,)) a.foo; }
      use29(Object l) { if (l case Never(:var a)) a.foo; }
      use30(Null l) { if (l case var a?) a.foo; }
      use31(Never l) { if (l case > 1) {} }
      void main() {}
    expect:
      diagnostics:
        - {line: 7, kind: undefined-member}
        - {line: 9, kind: type-arguments}
        - {line: 10, kind: type-arguments}
        - {line: 11, kind: [constant-evaluation, not-constant]}
        - {line: 13, kind: [invalid-type, undefined-name]}
        - {line: 14, kind: invalid-type}
        - {line: 16, kind: undefined-member}
        - {line: 20, kind: not-constant}
        - {line: 22, kind: [constant-evaluation, not-constant]}
        - {line: 23, kind: not-constant}
        - {line: 24, kind: not-constant}
        - {line: 25, kind: not-constant}
        - {line: 33, kind: undefined-member}
        - {line: 34, kind: undefined-member}

  - id: patterns-variables
    title: Branches and shared cases have to agree on their variables
    source: |
      use1(Object o) { if (o case var a when a) {} }
      use2(Object o) { if (o case final a || var a) {} }
      use3(Object o) { if (o case var a when (() { a = 1; return true; })()) {} }
      use4(Object o) { switch (o) { case int a: case final int a: a; } }
      use5(Object o) { switch (o) { l: case int a: a; } }
      use6(Object o) { switch (o) { case int a: case String a: } }
      use7(Object o) { int a; (a) = o; }
      use8(dynamic o) { int a; [a] = o; a.isEven; }
      use9(o) { (und) = o; }
      use10(o) { late final a; (a) = o; (a) = o; }
      use11(o) { if (o case [var a, == a]) {} }
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: type-mismatch}
        - {line: 2, kind: invalid-pattern}
        - {line: 3, kind: not-assignable}
        - {line: 4, kind: invalid-pattern}
        - {line: 5, kind: invalid-pattern}
        - {line: 7, kind: type-mismatch}
        - {line: 9, kind: invalid-pattern}
        - {line: 10, kind: not-assignable}
        - {line: 11, kind: not-constant}

  - id: patterns-malformed
    title: Names, keys and rest elements occur once
    source: |
      const k = 1; var nk = 1;
      use1() { var (a?) = 1; }
      use2(o) { if (o case [var a, var a]) {} }
      use3(o) { if (o case [var a] || [_]) {} }
      use4(o) { if (o case [int a] || [String a]) {} }
      use5(o) { if (o case [..., ...]) {} }
      use6(o) { if (o case {}) {} }
      use7(o) { if (o case {1: _, 1: _}) {} }
      use8(o) { if (o case (a: _, a: _)) {} }
      use9(o) { if (o case int(1)) {} }
      use10(o) { (nk,) = (1,); }
      use11(int a) { (a, a) = (1, 2); }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: invalid-pattern}
        - {line: 3, kind: name-clash}
        - {line: 4, kind: invalid-pattern}
        - {line: 5, kind: invalid-pattern}
        - {line: 6, kind: invalid-pattern}
        - {line: 7, kind: invalid-pattern}
        - {line: 8, kind: constant-evaluation}
        - {line: 9, kind: invalid-pattern}
        - {line: 10, kind: invalid-pattern}
        - {line: 11, kind: invalid-pattern}
        - {line: 12, kind: invalid-pattern}

  - id: patterns-on-type-variables
    title: A type variable's bound gives no type to a record pattern's field or an object pattern's argument
    source: |
      Type typeOf<T>(T value) => T;
      void bounded<X extends (int, int)>(X v) { if (v case (var a, _)) print(typeOf(a)); }
      void promoted<X>(X v) { if (v is (int, int)) { if (v case (var a, _)) print(typeOf(a)); } }
      void nullable((int, int)? v) { if (v case (var a, _)) print(typeOf(a)); }
      void raw<X extends List<int>>(X v) { if (v case List(:var first)) print(typeOf(first)); }
      void main() { bounded((1, 2)); promoted((1, 2)); nullable((1, 2)); raw([1]); }
    expect:
      stdout: |
        Object?
        Object?
        int
        dynamic
