# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: statements-scopes
    title: A local is in scope in its whole block, and is declared once
    source: |
      class C<T> { C(); C.n(T t); const C.c(); factory C.f() => C(); static void sm<X>() {} void m<X extends T>() {} List<T> get f => []; }
      use1() { int x; { x = 1; var x; } }
      use2() { int int = 1; }
      use3() { C c; var C = 1; }
      use4() { f<T>(T T) {} }
      use5() { f<T, T>() {} }
      use6() { f<T extends T>() {} }
      use7() { f() {} f() {} }
      use8() { for (var i = 0, i = 1; ; ) {} }
      use9() { for (var i = 0; ; ) { var i; } }
      use10() { for (var x in x) {} }
      use11() { var x = [1]; for (var x in x) {} }
      use12() { for (final i = 0; ; i++) {} }
      use13() { try {} catch (e) { var e; } }
      use14() { try {} on int catch (e, s) { s = s; } }
      use15() { try {} on Und {} }
      use16() { try {} catch (e) { () { rethrow; }; } }
      use17() { try {} finally { rethrow; } }
      use18() { switch (1) { case 1: var x; case 2: var x; } }
      use19() { switch (1) { case 1: var x; case 2: x; } }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: undefined-name}
        - {line: 3, kind: [undefined-name, invalid-type]}
        - {line: 4, kind: [undefined-name, invalid-type]}
        - {line: 6, kind: name-clash}
        - {line: 7, kind: cyclic-declaration}
        - {line: 8, kind: name-clash}
        - {line: 9, kind: name-clash}
        - {line: 11, kind: undefined-name}
        - {line: 13, kind: not-assignable}
        - {line: 15, kind: not-assignable}
        - {line: 16, kind: [invalid-type, undefined-name]}
        - {line: 17, kind: invalid-control-flow}
        - {line: 18, kind: invalid-control-flow}
        - {line: 20, kind: undefined-name}

  - id: statements-jumps
    title: A label is the target only of jumps that suit its statement
    source: |
      use1() { switch (1) { l: case 1: break l; } }
      use2() { l: switch (1) { case 1: break l; } }
      use3() { l: switch (1) { case 1: continue l; } }
      use4() { switch (1) { l: case 1: l: case 2: } }
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: invalid-control-flow}
        - {line: 3, kind: invalid-control-flow}
        - {line: 4, kind: syntax}

  - id: statements-accessors
    title: Reading needs a getter and writing a setter
    source: |
      const ci = 1; const cs = 'a'; const cl = [1]; final fi = 1; late final int lf; late final int lg = 1;
      set only(int v) {} int get getOnly => 1;
      use1() { lf = 1; }
      use2() { lg = 1; }
      use3() { only; }
      use4() { only += 1; }
      use5() { getOnly++; }
      use6() { only(); }
      use7() { for (only in [1]) {} }
      use8() { for (getOnly in [1]) {} }
      use9() { for (only in ['']) {} }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: undefined-member}
        - {line: 5, kind: undefined-member}
        - {line: 6, kind: undefined-member}
        - {line: 7, kind: undefined-member}
        - {line: 8, kind: undefined-member}
        - {line: 10, kind: undefined-member}
        - {line: 11, kind: type-mismatch}

  - id: statements-before-3-0
    title: Before Dart 3.0, switches, fields and wildcards follow the older rules
    source: |
      // @dart=2.17
      enum E { a, b }
      int use1(E e) { switch (e) { case E.a: return 1; case E.b: return 2; } }
      int use2(E e) { switch (e) { case E.a: return 1; } }
      int use3(E? e) { switch (e) { case E.a: case E.b: return 1; } }
      int use4(E? e) { switch (e) { case E.a: case E.b: case null: return 1; } }
      int use5(bool e) { switch (e) { case true: case false: return 1; } }
      use6(int e) { switch (e) { case '': } }
      use7(int e) { switch (e) { case 1: print(1); case 2: print(2); } }
      use8(double e) { switch (e) { case 1.0: } }
      use9() { [1].fold(0, (a, b) => a + b).toString(); print([1].fold(0, (a, b) => a + b)); }
      class A { final int? _x = 1; t() { if (_x != null) _x.isEven; } }
      use10() { var _ = 1; _; var _ = 2; }
      class Q { const Q(); operator ==(o) => true; }
      use11(Q e) { switch (e) { case Q(): } }
      use12(Q e) { switch (e) { case const Q(): } }
      use13(Object e) { switch (e) { case [1]: } }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: invalid-control-flow}
        - {line: 5, kind: invalid-control-flow}
        - {line: 7, kind: invalid-control-flow}
        - {line: 8, kind: type-mismatch}
        - {line: 9, kind: invalid-control-flow}
        - {line: 10, kind: constant-evaluation}
        - {line: 11, kind: undefined-member}
        - {line: 12, kind: nullable-receiver}
        - {line: 13, kind: name-clash}
        - {line: 15, kind: constant-evaluation}
        - {line: 16, kind: constant-evaluation}
