# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: void-operands
    title: A void value may be cast, discarded or stored as void, and nothing else
    source: |
      void v() {}
      T id<T>(T x) => x;
      class A { int x = 0; int? n; void vm() {} void get vg {} set s(void v) {} A operator +(int i) => this; A operator -() => this; bool operator <(int i) => true; int operator >(int i) => 1; void operator >=(int i) {} dynamic operator <=(int i) => 1; void operator [](int i) {} void operator []=(int i, void v) {} static int st = 0; static const c = 1; }
      use1() { v() as int; }
      use2() { v()!; }
      use3() { v() ?? 1; }
      use4() { -v(); }
      use5() { v()(); }
      use6() { v()?.toString(); }
      use7() { if (v()) {} }
      use8() { for (v(); ; v()) {} }
      use9() { void x = v(); x = v(); x = 1; }
      use10() { Object? x = v(); }
      use11() { print(v()); }
      use12() { id(v()); id<void>(v()); }
      use13() { A().vg.toString(); }
      use14() { void x; x ??= 1; }
      use15() { void x; x++; }
      use16() { <void>[v()]; <void, void>{v(): v()}; }
      use17() { <Object?>[v()]; }
      use18() { [...v()]; }
      use19() { for (var x in v()) {} }
      use20() { for (void x in <void>[]) {} }
      use21() { assert(true, v()); }
      use22() { if (v() case _) {} }
      use23() { var y = switch (v()) { _ => 1 }; }
      use24() { var y = switch (1) { _ => v() }; }
      use25() { (v()); }
      use26() { (void,) r = (v(),); }
      use27() { (void,) r = (1,); r.$1; print(r.$1); }
      use28() { Future<void> f() async { await Future<void>.value(); } }
      use29() async { print(await Future<void>.value()); }
      void main() {}
    expect:
      diagnostics:
        - {line: 5, kind: void-use}
        - {line: 6, kind: void-use}
        - {line: 7, kind: void-use}
        - {line: 8, kind: void-use}
        - {line: 9, kind: void-use}
        - {line: 10, kind: void-use}
        - {line: 13, kind: void-use}
        - {line: 14, kind: void-use}
        - {line: 16, kind: void-use}
        - {line: 17, kind: void-use}
        - {line: 18, kind: void-use}
        - {line: 20, kind: void-use}
        - {line: 21, kind: [nullable-receiver, void-use]}
        - {line: 22, kind: void-use}
        - {line: 29, kind: void-use}
        - {line: 30, kind: void-use}
        - {line: 32, kind: void-use}

  - id: void-operand
    title: A binary operator takes no void operand, even for a void parameter
    source: |
      class Sink { int operator +(void value) => 1; }
      void nothing() {}
      void main() { Sink() + nothing(); }
    expect:
      diagnostics:
        - at: 'Sink() + nothing()'
          kind: void-use
