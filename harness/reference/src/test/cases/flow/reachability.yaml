# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: reachability-statements
    title: A body that may reach its end needs a nullable return type
    source: |
      int use1(bool c) { if (c) return 1; }
      int use2(bool c) { while (true) {} }
      int use3(bool c) { switch (c) { case true: return 1; case false: return 2; } }
      int use4(int c) { switch (c) { case 1: return 1; } }
      int use5(int c) { switch (c) { case int(): return 1; } }
      int use6(int? c) { switch (c) { case int(): return 1; case null: return 2; } }
      int use7(int c) { do { return 1; } while (false); }
      int use8(int c) { l: { break l; } }
      int use9(int c) { for (;;) { break; } }
      int use10(int c) { try { return 1; } finally {} }
      int use11(int c) { try { } finally { return 1; } }
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: invalid-control-flow}
        - {line: 4, kind: invalid-control-flow}
        - {line: 8, kind: invalid-control-flow}
        - {line: 9, kind: invalid-control-flow}

  - id: reachability-never
    title: An expression of type Never does not complete
    source: |
      int use1(Never Function() f) { f(); }
      int use2(Never n) { n; }
      int use3(Object o) { o as Never; }
      int use4(Object o) { if (o is Never) {} else return 1; }
      int use5(Null n) { n!; }
      int use6(Null n) { if (n == null) return 1; }
      int use7(Null n) { n ?? (throw 1); }
      int use8(List<Never> l) { l[0]; }
      int use9(List<Never>? l) { l?[0]; }
      int use10(List<Never> l) { for (var x in l) {} }
      int use11(Future<Never> f) { () async { await f; }; }
      Future<int> use12(Future<Never> f) async { await f; }
      int use13<T extends Never>(T t) { t; }
      int use14(Object o) { var Never(:hashCode) = o as dynamic; }
      int use15(dynamic o) { Never n = o; }
      int use16(Object o) { [throw 1]; }
      int use17(Object o) { [if (o is int) throw 1]; }
      void main() {}
    expect:
      diagnostics:
        - {line: 9, kind: invalid-control-flow}
        - {line: 10, kind: invalid-control-flow}
        - {line: 11, kind: invalid-control-flow}
        - {line: 15, kind: invalid-control-flow}
        - {line: 17, kind: invalid-control-flow}

  - id: reachability-patterns-and-loops
    title: Patterns that always match and loops that never end cut off what follows
    source: |
      int use1(Object o) { if (o case _) return 1; }
      int use2(Object o) { if (o case var x when true) return 1; }
      int use3((int, int) o) { if (o case (_, _)) return 1; }
      int use4(List<int> o) { if (o case [...]) return 1; }
      int use5(List<int> o) { switch (o) { case []: return 1; case [_, ...]: return 2; } }
      int use6(Object o) { switch (o) { case Object(hashCode: _): return 1; } }
      int use7(bool? o) { switch (o) { case true: case false: return 1; case null: throw 1; } }
      int use8(bool o) { switch (o) { case true: break; case false: return 1; } }
      int use9(Object o) { switch (o) { case _ as int: return 1; } }
      int use10(int o) { try { return 1; } catch (e) {} }
      int use11(int o) { for (;;) { try { break; } finally { return 1; } } }
      int use12(int o) { l: while (true) { while (true) { break; } } }
      int use13(int o) { l: while (true) { while (true) { break l; } } }
      int use14(int o) { while ((true)) {} }
      int use15(int o) { while (!false) {} }
      int use16(int o) { while (1 == 1) {} }
      void main() {}
    expect:
      diagnostics:
        - {line: 5, kind: invalid-control-flow}
        - {line: 8, kind: invalid-control-flow}
        - {line: 10, kind: invalid-control-flow}
        - {line: 11, kind: invalid-control-flow}
        - {line: 13, kind: invalid-control-flow}
        - {line: 16, kind: invalid-control-flow}
