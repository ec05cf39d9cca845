# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: functions-returns
    title: What is returned or yielded has to fit the marker and the return type
    source: |
      import 'dart:async';
      T id<T>(T x) => x;
      int use1() async => 1;
      FutureOr<int> use2() async {}
      Future<int?> use3() async {}
      Future<int?> use4() async { return; }
      Future<Null> use5() async { return; }
      Future use6() async { return; }
      Object? use7() async { return; }
      void use8() async { return 1; }
      void use9() async { return Future<void>.value(); }
      Future<void> use10() async { return Future<int>.value(1); }
      Future<void> use11(dynamic d) async { return d; }
      Future<Future<int>> use12() async { return Future<int>.value(1); }
      Future<int> use13(FutureOr<int> f) async => f;
      Future<int> use14(Future<int>? f) async => f;
      Future<Object> use15(Future<Object?> f) async => f;
      Future<double> use16() async => 1;
      T use17<T extends Future<int>>() async => 1;
      List<int> use18() sync* {}
      Iterable<int>? use19() sync* { yield ''; }
      Object use20() sync* { yield 1; yield* [1]; }
      FutureOr<Iterable<int>> use21() sync* { yield ''; }
      Iterable<int> use22(dynamic d) sync* { yield d; yield* d; }
      Iterable<int> use23(List<dynamic> d) sync* { yield* d; }
      void use24() async* {}
      Never use25() { }
      Never use26() { return throw 1; }
      Never use27() { return; }
      void use28() { return null; }
      Null use29() { return; }
      Object? use30() { return; }
      T use31<T>() { }
      FutureOr<void> use32() { }
      Future<Never> use33() async { }
      Future<int> use34(Future<int> Function() g) async { return g(); }
      Future<int Function(int)> use35() async => id;
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: type-mismatch}
        - {line: 4, kind: invalid-control-flow}
        - {line: 6, kind: invalid-control-flow}
        - {line: 9, kind: invalid-control-flow}
        - {line: 10, kind: type-mismatch}
        - {line: 12, kind: type-mismatch}
        - {line: 16, kind: type-mismatch}
        - {line: 19, kind: type-mismatch}
        - {line: 20, kind: type-mismatch}
        - {line: 21, kind: type-mismatch}
        - {line: 23, kind: type-mismatch}
        - {line: 25, kind: type-mismatch}
        - {line: 26, kind: type-mismatch}
        - {line: 27, kind: invalid-control-flow}
        - {line: 29, kind: invalid-control-flow}
        - {line: 32, kind: invalid-control-flow}
        - {line: 33, kind: invalid-control-flow}
        - {line: 35, kind: invalid-control-flow}

  - id: functions-function-literals
    title: A function literal takes parameter and return types from its context
    source: |
      import 'dart:async';
      const ci = 1; const cs = 'a'; const cl = [1]; final fi = 1; late final int lf; late final int lg = 1;
      use1() { int Function() f = () { throw 1; }; Never Function() g = () {}; }
      use2() { Future<int> Function() f = () async {}; }
      use3() { Iterable<int> Function() f = () sync* { yield ''; }; }
      use4() { FutureOr<int> Function() f = () async => 1; }
      use5() { int Function() f = () async => 1; }
      use6() { void Function() f = () async { return 1; }; }
      use7() { void Function() f = () sync* { yield 1; }; }
      use8() { T Function<T>(T) f = (x) => x; }
      use9() { T Function<T>(T) f = <S>(x) => x; }
      use10() { void Function({int a}) f = ({a}) {}; }
      use11() { void Function({required int a}) f = ({required a}) { a.isEven; }; }
      use12() { void Function(int) f = (a, [b]) { b.foo; }; }
      use13() { void Function(Never) f = (a) { a.foo; }; }
      use14() { f() { return; } int i = f(); }
      use15() { f({required int a = 1}) {} }
      use16() { var c = 1; f([int a = c]) {} }
      use17() { const c = 1; f([int a = c]) {} }
      use18() { int? Function() f = () { return; }; }
      use19() { var f = () async { if (fi > 1) return; return 1; }; }
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: invalid-control-flow}
        - {line: 4, kind: invalid-control-flow}
        - {line: 5, kind: type-mismatch}
        - {line: 7, kind: type-mismatch}
        - {line: 8, kind: type-mismatch}
        - {line: 10, kind: type-mismatch}
        - {line: 12, kind: not-initialized}
        - {line: 15, kind: undefined-member}
        - {line: 16, kind: type-mismatch}
        - {line: 17, kind: syntax}
        - {line: 18, kind: not-constant}
        - {line: 21, kind: invalid-control-flow}
