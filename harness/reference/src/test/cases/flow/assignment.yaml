# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: assignment-locals
    title: A variable is read only once it is definitely assigned
    source: |
      use1(bool c) { int x; if (c) x = 1; x; }
      use2(bool c) { int x; if (c) x = 1; else x = 2; x; }
      use3() { int x; try { x = 1; } catch (_) { return; } x; }
      use4() { int x; try { x = 1; } finally { x; } }
      use5() { int x; try { } finally { x = 1; } x; }
      use6() { int x; while (true) { x = 1; break; } x; }
      use7(bool c) { final int x; while (c) { x = 1; } }
      use8() { late final int x; x = 1; x = 2; }
      use9(bool c) { late final int x; if (c) x = 1; x = 2; }
      use10() { final x; x; }
      use11() { var x; x; int? y; y; }
      use12<T>() { T x; x; }
      use13() { int x; () { x = 1; }; x; }
      use14() { late int x; () { x = 1; }; x; }
      use15(int? x, int? y) { (x, y) = (1, 2); x.isEven; }
      use16() { final int x; (x,) = (1,); x; (x,) = (2,); }
      use17(bool c) { int x; switch (c) { case true: x = 1; case false: x = 2; } x; }
      use18(int c) { int x; switch (c) { l: case 1: x; case 2: x = 2; continue l; } }
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: not-initialized}
        - {line: 4, kind: not-initialized}
        - {line: 7, kind: not-assignable}
        - {line: 8, kind: not-assignable}
        - {line: 10, kind: not-initialized}
        - {line: 12, kind: not-initialized}
        - {line: 13, kind: not-initialized}
        - {line: 16, kind: not-assignable}
        - {line: 18, kind: not-initialized}

  - id: assignment-skipped-code
    title: Code that may be skipped assigns nothing for certain
    source: |
      use1() { int x; if (true) x = 1; x; }
      use2() { int x; false && (x = 1) > 0; x; }
      use3() { int x; true && (x = 1) > 0; x; }
      use4(int? n) { int x; n ?? (x = 1); x; }
      use5(int? n) { int x; n?.remainder(x = 1); x; }
      use6() { int x; for (x in [1]) {} x; }
      use7() { final int x; for (x in [1]) {} }
      use8() { int x; do { x = 1; } while (false); x; }
      use9() { int x; assert((x = 1) > 0); x; }
      use10() { int x; return; x; }
      use11() { int x; f() { x; } x = 1; }
      use12() { int x = 1; f() { x; } }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: not-initialized}
        - {line: 4, kind: not-initialized}
        - {line: 5, kind: not-initialized}
        - {line: 6, kind: not-initialized}
        - {line: 7, kind: not-assignable}
        - {line: 9, kind: not-initialized}
        - {line: 10, kind: not-initialized}
        - {line: 11, kind: not-initialized}

  - id: assignment-late-and-final
    title: Late and final variables are checked against what may have happened
    source: |
      use1() { late int x; for (;;) { x; x = 1; } }
      use2() { late int x; x++; }
      use3() { late int x; x ??= 1; }
      use4() { late int x; late var y = x; x = 1; }
      use5() { late int x; () => x; }
      use6() { final int x; try { x = 1; } catch (_) { x = 2; } }
      use7() { late final int x; try { x = 1; } catch (_) { x = 2; } }
      use8() { late final int x; () { x = 1; }; x = 2; }
      use9() { late final int x; x = 1; () { x = 2; }; }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: not-initialized}
        - {line: 3, kind: not-initialized}
        - {line: 5, kind: not-initialized}
        - {line: 6, kind: not-assignable}
        - {line: 9, kind: not-assignable}

  - id: variable-bounded-by-null
    title: A type variable whose bound is Null is always null
    source: |
      void f<T extends Null>(T none) {
        int i;
        none ?? (i = 2);
        print(i);
      }
      void main() => f(null);
    expect:
      stdout: |
        2
