# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: dynamic-errors
    title: Failed dynamic calls have the VM's messages
    source: |
      class A { void m(int x, {int y = 0}) {} int get g => 1; set s(int v) {} final int f = 0; static void st() {} T id<T extends num>(T x) => x; }
      void top(int x) {}
      enum E { a }
      void t(Object? Function() f) { try { print(f()); } catch (e) { print('${e.runtimeType}: $e'); } }
      void main() {
        dynamic a = A(), n, i = 1, s = 'x', l = [1], c = (int x) => x, f = top, r = (1, b: 2), e = E.a, d = 1.5, b = true, m = {1: 2};
        t(() => a.zork);
        t(() => a.zork(1, 'b', k: [1]));
        t(() => a.zork = 1);
        t(() => a.f = 1);
        t(() => a.s);
        t(() => a.m());
        t(() => a.m(1, z: 2));
        t(() => a.m('x'));
        t(() => a.g());
        t(() => a());
        t(() => a + 1);
        t(() => -a);
        t(() => a[0]);
        t(() => a[0] = 1);
        t(() => a.id<String>(''));
        t(() => a.id<int, int>(1));
        t(() => a.zork<int>());
        t(() => n.x);
        t(() => n.x = 1);
        t(() => n.x(1));
        t(() => n());
        t(() => n + 1);
        t(() => n[0]);
        t(() => i.x);
        t(() => i.x());
        t(() => s.x);
        t(() => s.x());
        t(() => l.x);
        t(() => d.x);
        t(() => b.x);
        t(() => m.x);
        t(() => e.x);
        t(() => i());
        t(() => c());
        t(() => c(1, 2));
        t(() => f());
        t(() => c('x'));
        t(() => a.m.call());
        t(() => (int as dynamic).x);
        t(() => i + 'x');
        t(() => i + null);
        t(() => s + 1);
        t(() => l['x']);
        t(() => l.add('x'));
        t(() => m['a'] = 1);
        t(() => i < 'x');
        t(() => d * 'x');
        t(() => i & 1.5);
        t(() { if (n) {} return 0; });
        t(() => i ? 1 : 2);
        t(() => !i);
        t(() { for (var x in i) {} return 0; });
        t(() => [...i]);
        t(() => throw n);
        t(() => Function.apply(top, []));
        t(() => a._p);
      }
    expect:
      stdout: |
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance getter 'zork'.
        Receiver: Instance of 'A'
        Tried calling: zork
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method 'zork'.
        Receiver: Instance of 'A'
        Tried calling: zork(1, "b", k: Instance(length:1) of '_GrowableList')
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance setter 'zork='.
        Receiver: Instance of 'A'
        Tried calling: zork=1
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance setter 'f='.
        Receiver: Instance of 'A'
        Tried calling: f=1
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance getter 's'.
        Receiver: Instance of 'A'
        Tried calling: s
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method 'm' with matching arguments.
        Receiver: Instance of 'A'
        Tried calling: m()
        Found: m(int, {int y}) => void
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method 'm' with matching arguments.
        Receiver: Instance of 'A'
        Tried calling: m(1, z: 2)
        Found: m(int, {int y}) => void
        _TypeError: type 'String' is not a subtype of type 'int' of 'x'
        NoSuchMethodError: NoSuchMethodError: Class 'int' has no instance method 'call'.
        Receiver: 1
        Tried calling: call()
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method 'call'.
        Receiver: Instance of 'A'
        Tried calling: call()
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method '+'.
        Receiver: Instance of 'A'
        Tried calling: +(1)
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method 'unary-'.
        Receiver: Instance of 'A'
        Tried calling: unary-()
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method '[]'.
        Receiver: Instance of 'A'
        Tried calling: [](0)
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method '[]='.
        Receiver: Instance of 'A'
        Tried calling: []=(0, 1)
        _TypeError: type 'String' is not a subtype of type 'num' of 'T'
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method 'id' with matching arguments.
        Receiver: Instance of 'A'
        Tried calling: id<int, int>(1)
        Found: id<Y0 extends num>(Y0) => Y0
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance method 'zork'.
        Receiver: Instance of 'A'
        Tried calling: zork<int>()
        NoSuchMethodError: NoSuchMethodError: The getter 'x' was called on null.
        Receiver: null
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: The setter 'x=' was called on null.
        Receiver: null
        Tried calling: x=1
        NoSuchMethodError: NoSuchMethodError: The method 'x' was called on null.
        Receiver: null
        Tried calling: x(1)
        NoSuchMethodError: NoSuchMethodError: The method 'call' was called on null.
        Receiver: null
        Tried calling: call()
        NoSuchMethodError: NoSuchMethodError: The method '+' was called on null.
        Receiver: null
        Tried calling: +(1)
        NoSuchMethodError: NoSuchMethodError: The method '[]' was called on null.
        Receiver: null
        Tried calling: [](0)
        NoSuchMethodError: NoSuchMethodError: Class 'int' has no instance getter 'x'.
        Receiver: 1
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: Class 'int' has no instance method 'x'.
        Receiver: 1
        Tried calling: x()
        NoSuchMethodError: NoSuchMethodError: Class 'String' has no instance getter 'x'.
        Receiver: "x"
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: Class 'String' has no instance method 'x'.
        Receiver: "x"
        Tried calling: x()
        NoSuchMethodError: NoSuchMethodError: Class 'List<int>' has no instance getter 'x'.
        Receiver: Instance(length:1) of '_GrowableList'
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: Class 'double' has no instance getter 'x'.
        Receiver: 1.5
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: Class 'bool' has no instance getter 'x'.
        Receiver: true
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: Class '_Map<int, int>' has no instance getter 'x'.
        Receiver: _Map len:1
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: Class 'E' has no instance getter 'x'.
        Receiver: Instance of 'E'
        Tried calling: x
        NoSuchMethodError: NoSuchMethodError: Class 'int' has no instance method 'call'.
        Receiver: 1
        Tried calling: call()
        NoSuchMethodError: NoSuchMethodError: Closure call with mismatched arguments: function 'main.<anonymous closure>'
        Receiver: Closure: (int) => int
        Tried calling: main.<anonymous closure>()
        Found: main.<anonymous closure>(int) => int
        NoSuchMethodError: NoSuchMethodError: Closure call with mismatched arguments: function 'main.<anonymous closure>'
        Receiver: Closure: (int) => int
        Tried calling: main.<anonymous closure>(1, 2)
        Found: main.<anonymous closure>(int) => int
        NoSuchMethodError: NoSuchMethodError: Closure call with mismatched arguments: function 'top'
        Receiver: Closure: (int) => void from Function 'top': static.
        Tried calling: top()
        Found: top(int) => void
        _TypeError: type 'String' is not a subtype of type 'int' of 'x'
        NoSuchMethodError: NoSuchMethodError: Closure call with mismatched arguments: function 'A.m'
        Receiver: Closure: (int, {int y}) => void from Function 'm':.
        Tried calling: A.m()
        Found: A.m(int, {int y}) => void
        NoSuchMethodError: NoSuchMethodError: Class 'Type' has no instance getter 'x'.
        Receiver: int
        Tried calling: x
        _TypeError: type 'String' is not a subtype of type 'num' of 'other'
        _TypeError: type 'Null' is not a subtype of type 'num' of 'other'
        _TypeError: type 'int' is not a subtype of type 'String' of 'other'
        _TypeError: type 'String' is not a subtype of type 'int' of 'index'
        _TypeError: type 'String' is not a subtype of type 'int' of 'value'
        _TypeError: type 'String' is not a subtype of type 'int' of 'key'
        _TypeError: type 'String' is not a subtype of type 'num' of 'other'
        _TypeError: type 'String' is not a subtype of type 'num' of 'other'
        _TypeError: type 'double' is not a subtype of type 'int' of 'other'
        _TypeError: type 'Null' is not a subtype of type 'bool'
        _TypeError: type 'int' is not a subtype of type 'bool'
        _TypeError: type 'int' is not a subtype of type 'bool'
        _TypeError: type 'int' is not a subtype of type 'Iterable<dynamic>'
        _TypeError: type 'int' is not a subtype of type 'Iterable<dynamic>'
        _TypeError: type 'Null' is not a subtype of type 'Object'
        NoSuchMethodError: NoSuchMethodError: Closure call with mismatched arguments: function 'top'
        Receiver: Closure: (int) => void from Function 'top': static.
        Tried calling: top()
        Found: top(int) => void
        NoSuchMethodError: NoSuchMethodError: Class 'A' has no instance getter '_p'.
        Receiver: Instance of 'A'
        Tried calling: _p

  - id: forwarders
    title: noSuchMethod sees what was called
    source: |
      abstract class I<T> { int m(int a, [String b = 'd']); void n({int z = 0, int x = 1, required int y}); T get g; set s(T v); int operator +(int o); int operator -(); R gen<R extends num>(R r); int f = 0; void operator []=(int i, int v); int call(int x); }
      class P implements I<int> { dynamic answer = 1;
        noSuchMethod(Invocation i) { print('${i.memberName} ${i.isMethod} ${i.isGetter} ${i.isSetter} ${i.isAccessor} ${i.typeArguments} ${i.positionalArguments} ${i.namedArguments}'); return answer; } }
      class Q extends P { int m(int a, [String b = 'q']) => super.m(a); }
      abstract class J { void m(int x); } class R { void m(int x) {} noSuchMethod(i) => print('R'); }
      mixin N { noSuchMethod(i) => 'mixin'; } abstract class K { String k(); } class S extends K with N {}
      void t(Object? Function() f) { try { print(f()); } catch (e) { print(e is NoSuchMethodError ? 'nsm' : e); } }
      void main() {
        final p = P(); dynamic d = p;
        p.m(1); p.n(y: 2); p.g; p.s = 2; p + 1; -p; p.gen(1); p.f++; p[1] = 2; p(3); d.gen(1); d.other<int>(z: 1, a: 2); d.m(); d.m; d.x = 1; d(1, 2); ~d; Q().m(1);
        print([p.m.runtimeType, p.m == p.m, p.gen.runtimeType]); int Function(int) c = p; c(4);
        t(() => d.m('x'));
        t(() => (p as I<Object>).s = 'x');
        t(() => d.gen<String>('x')); p.answer = 'x';
        t(() => p.g);
        t(() => p.m(1));
        t(() { p.n(y: 1); return 0; });
        t(() => d.s = 3);
        t(() => d.zork = 3);
        print(S().k()); (R() as dynamic).m();
      }
    expect:
      stdout: |
        Symbol("m") true false false false [] [1, d] {}
        Symbol("n") true false false false [] [] {Symbol("z"): 0, Symbol("x"): 1, Symbol("y"): 2}
        Symbol("g") false true false true [] [] {}
        Symbol("s=") false false true true [] [2] {}
        Symbol("+") true false false false [] [1] {}
        Symbol("unary-") true false false false [] [] {}
        Symbol("gen") true false false false [int] [1] {}
        Symbol("f") false true false true [] [] {}
        Symbol("f=") false false true true [] [2] {}
        Symbol("[]=") true false false false [] [1, 2] {}
        Symbol("call") true false false false [] [3] {}
        Symbol("gen") true false false false [num] [1] {}
        Symbol("other") true false false false [int] [] {Symbol("a"): 2, Symbol("z"): 1}
        Symbol("m") true false false false [] [] {}
        Symbol("x=") false false true true [] [1] {}
        Symbol("call") true false false false [] [1, 2] {}
        Symbol("~") true false false false [] [] {}
        Symbol("m") true false false false [] [1, d] {}
        [(int, [String]) => int, true, <Y0 extends num>(Y0) => Y0]
        Symbol("call") true false false false [] [4] {}
        type 'String' is not a subtype of type 'int' of 'a'
        type 'String' is not a subtype of type 'int' of 'v'
        type 'String' is not a subtype of type 'num' of 'R'
        Symbol("g") false true false true [] [] {}
        type 'String' is not a subtype of type 'int'
        Symbol("m") true false false false [] [1, d] {}
        type 'String' is not a subtype of type 'int'
        Symbol("n") true false false false [] [] {Symbol("z"): 0, Symbol("x"): 1, Symbol("y"): 1}
        0
        Symbol("s=") false false true true [] [3] {}
        3
        Symbol("zork=") false false true true [] [3] {}
        3
        mixin
        R

  - id: traces
    title: Stack traces keep their identity
    source: |
      import 'dart:async';
      void main() async {
        final e = StateError('x'); print(e.stackTrace == null); StackTrace? first;
        try { try { throw e; } catch (_, s) { first = s; rethrow; } } catch (_, s) { print([identical(s, first), '${e.stackTrace}' == '$first']); }
        final own = StackTrace.fromString('own');
        try { Error.throwWithStackTrace('y', own); } catch (e, s) { print(s); }
        try { await Future.error('z', own); } catch (e, s) { print(s); }
        try { await Future.error('z'); } catch (e, s) { print('[$s]'); }
        final f = ArgumentError(); Future.error(f, own).catchError((_) { print(f.stackTrace); });
        try { await for (var _ in Stream.error(1, own)) {} } catch (e, s) { print(s); }
        print(StackTrace.current is StackTrace);
        int k() { try { throw 1; } finally { return 2; } } print(k());
        try { try { throw 1; } on int { throw 2; } on Object { print('no'); } finally { print('f'); } } catch (e) { print(e); }
        try { 1 ~/ 0; } on UnsupportedError catch (e) { print(e); }
      }
    expect:
      stdout: |
        true
        [true, true]
        own
        own
        []
        own
        own
        true
        2
        f
        2
        IntegerDivisionByZeroException

  - id: trace-frames
    title: A stack trace names the members that were running
    source: |
      class A { void method() => thrower(); A.named() { [1][1]; } }
      void thrower() => throw 'x';
      String here() => '${StackTrace.current}';
      Future<void> later() async { await null; thrower(); }
      void main() async {
        try { A.named(); } on RangeError catch (e, s) { print(['$s'.contains('A.named'), '${e.stackTrace}'.contains('A.named')]); }
        try { try { thrower(); } catch (e) { rethrow; } } catch (e, s) { print('$s'.startsWith('#0      thrower (')); }
        try { await later(); } catch (e, s) { print(['$s'.contains('later'), '$s'.contains('A.named')]); }
        print([here().contains('here'), here().contains('thrower')]);
        late int x;
        if (here().isEmpty) x = 1;
        try { print(x); } catch (e) { print(e.runtimeType); }
      }
    expect:
      stdout: |
        [true, true]
        true
        [true, false]
        [true, false]
        LateError

  - id: generators
    title: Generators are lazy, restartable and clean up
    source: |
      Iterable<int> g(int n) sync* { try { while (n > 0) yield n--; } finally { print('fin'); } }
      Iterable<int> deep(int n) sync* { if (n > 0) { yield* deep(n - 1); yield n; } }
      class Broken extends Iterable<int> { get iterator => throw 'no iterator'; }
      Iterable<int> bad() sync* { yield 1; throw 'x'; }
      Iterable<int> odd() sync* { try { yield* bad(); } catch (e) { yield 7; } finally { yield 8; } for (final x in [1, 2]) { try { continue; } finally { yield x; } } }
      Stream<int> s() async* { try { yield 1; yield 2; } finally { await null; print('cleanup'); throw 'in finally'; } }
      Stream<int> e() async* { yield* Stream.error('e'); yield 1; return; }
      void t(Object? Function() f) { try { print(f()); } catch (e) { print(e); } }
      void main() async {
        final x = g(2); print([x.toList(), x.toList(), x.first]); print(x); print(deep(2000).length); print(odd());
        final i = bad().iterator;
        t(i.moveNext);
        t(i.moveNext);
        t(i.moveNext);
        t(() => g(0).iterator.current);
        try { await for (final v in s()) { print(v); break; } } catch (e) { print(e); }
        print(await e().handleError(print).toList());
        Iterable<int> guarded() sync* { try { yield* Broken(); } catch (e) { yield 3; } } print(guarded());
        final l = [1, 2];
        t(() { for (final v in l) l.add(v); return 0; }); final m = {1: 1};
        t(() { for (final k in m.keys) m[k + 1] = 1; return 0; });
        print([x is Iterable<int>, s() is Stream<int>, (() async => 1)() is Future<int>]);
        Iterable<num> w() sync* { yield* <int>[1] as dynamic; yield* ['x'] as dynamic; } t(() => w().toList());
      }
    expect:
      stdout: |
        fin
        fin
        [[2, 1], [2, 1], 2]
        fin
        (2, 1)
        2000
        (1, 7, 8, 1, 2)
        true
        x
        false
        type 'Null' is not a subtype of type 'int' in type cast
        1
        cleanup
        in finally
        e
        [1]
        (3)
        Concurrent modification during iteration: Instance(length:3) of '_GrowableList'.
        Concurrent modification during iteration: _Map len:2.
        [true, true, true]
        type 'List<String>' is not a subtype of type 'Iterable<num>'
