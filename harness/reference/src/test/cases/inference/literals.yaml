# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: literals-collections
    title: Elements and spreads settle and have to fit the type of a literal
    source: |
      import 'dart:async';
      use1() { <int>[1, '']; }
      use2() { <int>[...['']]; }
      use3() { <int>[...<num>[]]; }
      use4() { <int, int>[]; }
      use5() { Map<int, int> x = {...[1]}; }
      use6() { var x = {...[1], ...{1: 2}}; }
      use7() { Set<int> s = {}; Iterable<int> i = {}; FutureOr<Set<int>>? f = {}; Object o = {}; }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: type-mismatch}
        - {line: 3, kind: type-mismatch}
        - {line: 4, kind: type-mismatch}
        - {line: 5, kind: type-arguments}
        - {line: 6, kind: type-mismatch}
        - {line: 7, kind: type-mismatch}

  - id: literals-numbers
    title: An integer literal has to be exact as the int or double that it is
    source: |
      use1() { 0xFFFFFFFFFFFFFFFF; -9223372036854775808; -0x8000000000000000; }
      use2() { 0x1FFFFFFFFFFFFFFFF; }
      use3() { -(9223372036854775808); }
      use4() { double d = 0x10; d = 9223372036854775808; d = (1); d = true ? 1 : 2; }
      use5() { double d = -(1); }
      use6<T extends double>() { T t = 1; }
      use7() { -0x8000000000000001; }
      use8() { -0xFFFFFFFFFFFFFFFF; }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: syntax}
        - {line: 3, kind: syntax}
        - {line: 5, kind: type-mismatch}
        - {line: 6, kind: type-mismatch}
        - {line: 7, kind: syntax}
        - {line: 8, kind: syntax}

  - id: literals-arithmetic
    title: Arithmetic on ints gives an int, except for division
    source: |
      use1() { double d = 1; d = -0; d = d + 1; d = 1 + 1; }
      use2(int i) { i += 1.0; }
      use3(int i) { i = i.clamp(1, 2); i = i.remainder(2); i = i % 2; }
      use4(int i) { i /= 2; }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: type-mismatch}
        - {line: 4, kind: type-mismatch}

  - id: literals-metadata
    title: An annotation is a constant variable or constructor call
    source: |
      class A<T extends num> { final T v; const A(this.v); A.n(this.v); factory A.f(T v) = A; static int s = 0; static void sm<X>() {} int operator [](int i) => 0; void operator []=(String i, int v) {} set w(int x) {} }
      enum En { a, b }
      T id<T>(T x) => x;
      const k = 1; var nk = 1;
      use1() { @k var x; @A(1) f() {} }
      use2() { @nk var x; }
      use3() { @id var x; }
      use4() { @A var x; }
      use5() { @En.a var x; }
      void main() {}
    expect:
      diagnostics:
        - {line: 6, kind: not-constant}
        - {line: 7, kind: not-constant}
        - {line: 8, kind: not-constant}

  - id: literals-metadata-in-types
    title: Annotations inside types are checked too
    source: |
      const ci = 1; const cs = 'a'; const cl = [1]; final fi = 1; late final int lf; late final int lg = 1;
      use1() { f(@fi int a, [@ci b]) {} }
      use2() { void Function(@fi int a) f; }
      use3() { (@fi int, int) f; }
      use4() { void Function<@fi T>() f; }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: not-constant}
        - {line: 3, kind: not-constant}
        - {line: 4, kind: not-constant}
        - {line: 5, kind: not-constant}
