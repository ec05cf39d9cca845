# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: event-order
    title: Microtasks run before timers, and timers by their due time
    source: |
      import 'dart:async';
      void main() {
        Timer(Duration(milliseconds: 300), () => print('late timer'));
        Timer.run(() { print('timer'); scheduleMicrotask(() => print('its microtask')); });
        Future(() => print('second timer'));
        Future.value(1).then((v) => print('value $v')).then((_) => print('chained'));
        Future.microtask(() => print('microtask'));
        Future.sync(() => print('sync')).then((_) => print('after sync'));
        print('main');
      }
    expect:
      stdout: |
        sync
        main
        value 1
        chained
        microtask
        after sync
        timer
        its microtask
        second timer
        late timer

  - id: await-interleaving
    title: Async functions start at once and take turns at each await
    source: |
      Future<int> f(String n) async { print('$n 0'); await null; print('$n 1'); await Future.value(); print('$n 2'); return 1; }
      Future<int> g() async => f('g');
      Future<int> h() async { return 5; }
      Future<int> k() async { return h(); }
      void main() async {
        f('a').then((_) => print('a done'));
        g().then((_) => print('g done'));
        k().then((_) => print('k done'));
        h().then((_) => print('h done'));
        for (var i = 0; i < 5; i++) { await 0; print('main $i'); }
      }
    expect:
      stdout: |
        a 0
        g 0
        a 1
        g 1
        k done
        h done
        main 0
        a 2
        a done
        g 2
        g done
        main 1
        main 2
        main 3
        main 4

  - id: await-inside-expressions
    title: Resuming repeats no effect of the expression around an await
    source: |
      int n = 0;
      int next() => ++n;
      Future<int> later() async => next();
      void main() async {
        print([next(), await later(), for (var i = 0; i < 2; i++) next() + await later(), if (await later() > 0) ...[next()]]);
        print({next(): await later(), await later(): next()});
        var list = <int>[]..add(next())..add(await later())..add(next());
        list[next() * 0] += await later();
        print('$list ${next()} ${await later()} ${(next(), x: await later())}');
        print(switch ((next(), 2)) { (var a, 1) when await later() > 0 => a, (var a, _) when await later() > 0 => -a, _ => 0 });
      }
    expect:
      stdout: |
        [1, 2, 7, 11, 8]
        {9: 10, 11: 12}
        [30, 14, 15] 18 19 (20, x: 21)
        -22

  - id: await-in-handlers
    title: Awaits work in try, catch and finally, and keep the pending completion
    source: |
      Future<int> f(int i) async {
        try {
          try {
            await null;
            if (i == 0) throw 'thrown';
            if (i == 1) await Future.error('awaited');
            return i;
          } on String catch (e) {
            await null;
            print('caught $e');
            if (i == 1) rethrow;
            return -1;
          } finally { await null; print('inner $i'); }
        } finally { await null; print('outer $i'); }
      }
      void main() async {
        for (var i = 0; i < 3; i++) {
          try { print(await f(i)); } catch (e) { print('main $e'); continue; } finally { await null; print('end'); }
        }
      }
    expect:
      stdout: |
        caught thrown
        inner 0
        outer 0
        -1
        end
        caught awaited
        inner 1
        outer 1
        main awaited
        end
        inner 2
        outer 2
        2
        end

  - id: await-and-closures
    title: Each iteration keeps its own variable across awaits
    source: |
      void main() async {
        var fs = <int Function()>[];
        for (var i = 0; i < 3; i++) { fs.add(() => i); await null; var j = i * 10; await null; fs.add(() => j++); }
        for (var x in [7, 8]) { fs.add(() => x); await null; x++; }
        print([for (var f in fs) f()]);
      }
    expect:
      stdout: |
        [0, 0, 1, 10, 2, 20, 8, 9]

  - id: await-checks-type
    title: Await waits only for a future of the flattened type
    source: |
      import 'dart:async';
      void main() async {
        Future<Future<int>> nested = Future<Future<int>>.value(Future<Future<int>>(() => Future<int>.value(1)));
        print((await nested) is Future<int>);
        FutureOr<Object> o = Future<Object?>.value(null);
        print((await o) is Future);
        print((() async => 1)() is Future<int>);
      }
    expect:
      stdout: |
        true
        true
        true

  - id: long-async-loop
    title: A long loop and a long chain of futures need no deep stack
    source: |
      void main() async {
        var sum = 0;
        for (var i = 0; i < 20000; i++) { sum += await i; }
        var chain = Future.value(0);
        for (var i = 0; i < 30000; i++) { chain = chain.then((v) => v + 1); }
        print('$sum ${await chain}');
      }
    expect:
      stdout: |
        199990000 30000

  - id: uncaught-async-error
    title: An error that nobody listens to ends the program
    source: |
      Future<void> fail() async { throw StateError('lost'); }
      void main() { fail(); print('first'); Future(() => print('never')); }
    expect:
      stdout: |
        first
      throws:
        type: StateError

  - id: future-combinators
    title: Futures combine and recover
    source: |
      import 'dart:async';
      void main() async {
        print(await Future.wait([Future.delayed(Duration(milliseconds: 20), () => 1), Future.value(2)]));
        print(await Future.any([Future.delayed(Duration(milliseconds: 200), () => 1), Future(() => 2)]));
        print(await Future<int>.error('e').catchError((e) => 1, test: (e) => e is int).catchError((e, s) => 2).whenComplete(() => print('complete')));
        print(await Completer<int>().future.timeout(Duration(milliseconds: 5), onTimeout: () => 9));
        try { await Future.wait([Future.error('x'), Future(() => print('waited'))]); } catch (e) { print(e); }
        var c = Completer<int>.sync();
        c.future.then(print);
        c.complete(3);
        try { c.complete(4); } catch (e) { print(e); }
        print(await Future<int>.error(ArgumentError()).onError<ArgumentError>((e, s) => 6));
        var ticks = 0;
        Timer.periodic(Duration(milliseconds: 1), (t) { if (++ticks == 3) { t.cancel(); print('ticks ${t.isActive}'); } });
      }
    expect:
      stdout: |
        [1, 2]
        2
        complete
        2
        9
        waited
        x
        3
        Bad state: Future already completed
        6
        ticks false

  - id: sync-generators
    title: A sync* body is lazy, restarts for each iterator, and delegates
    source: |
      Iterable<int> count(int n) sync* { print('start'); try { while (n > 0) yield n--; } finally { print('end'); } }
      Iterable<int> tree(int d) sync* { if (d > 0) { yield* tree(d - 1); yield d; yield* tree(d - 1); } }
      Iterable<int> bad() sync* { yield 1; throw 'bad'; }
      Iterable<int> guarded() sync* { try { yield* bad(); } catch (e) { yield -1; } }
      void main() {
        var c = count(2);
        print('made');
        print(c.toList());
        print(c.first);
        print(tree(3).toList());
        print(guarded().toList());
      }
    expect:
      stdout: |
        made
        start
        end
        [2, 1]
        start
        2
        [1, 2, 1, 3, 1, 2, 1]
        [1, -1]

  - id: async-generators
    title: An async* body pauses at each yield and unwinds when cancelled
    source: |
      Stream<int> inner() async* { yield 10; yield 11; }
      Stream<int> numbers() async* {
        try { for (var i = 0; ; i++) { print('before $i'); yield i; yield* inner(); } } finally { await null; print('cleanup'); }
      }
      Stream<int> failing() async* { yield 1; throw 'failed'; }
      void main() async {
        await for (var n in numbers()) { await Future(() {}); print(n); if (n == 1) break; }
        print('after');
        try { await for (var n in failing()) { print(n); } } catch (e) { print(e); }
        print(await numbers().take(2).toList());
      }
    expect:
      stdout: |
        before 0
        0
        10
        11
        before 1
        1
        cleanup
        after
        1
        failed
        before 0
        cleanup
        [0, 10]

  - id: generator-and-microtasks
    title: Events of a stream interleave with other microtasks
    source: |
      import 'dart:async';
      Stream<int> s() async* { yield 1; yield 2; }
      void main() async {
        s().listen((v) => print('generated $v'), onDone: () => print('generator done'));
        var c = StreamController<int>()..add(1)..add(2)..close();
        c.stream.listen((v) => print('added $v'), onDone: () => print('controller done'));
        Stream.fromIterable([1, 2]).listen((v) => print('iterated $v'), onDone: () => print('iterable done'));
        for (var i = 0; i < 5; i++) { await null; print('tick $i'); }
      }
    expect:
      stdout: |
        generated 1
        added 1
        iterated 1
        tick 0
        generated 2
        added 2
        iterated 2
        tick 1
        generator done
        controller done
        iterable done
        tick 2
        tick 3
        tick 4

  - id: stream-operations
    title: Streams transform and reduce
    source: |
      import 'dart:async';
      Stream<int> s() => Stream.fromIterable([1, 2, 2, 3, 4]);
      void main() async {
        print(await s().distinct().where((x) => x > 1).map((x) => x * 2).skip(1).toList());
        print(await s().asyncMap((x) async => x + 1).expand((x) => [x, 0]).take(3).join('-'));
        print([await s().length, await s().first, await s().last, await s().reduce((a, b) => a + b), await s().contains(5)]);
        print(await s().asyncExpand((x) => Stream.value('$x')).toSet());
        try { await Stream<int>.empty().first; } catch (e) { print(e); }
        print(await s().map((x) => x == 2 ? throw 'two' : x).handleError(print).toList());
        var b = StreamController<int>.broadcast(onListen: () => print('listen'), onCancel: () => print('cancel'));
        b.stream.listen((v) => print('a$v'));
        b.stream.listen((v) => print('b$v'));
        b..add(1)..add(2);
        await b.close();
        var once = StreamController<int>().stream..listen(null);
        try { once.listen(null); } catch (e) { print(e); }
      }
    expect:
      stdout: |
        [6, 8]
        2-0-3
        [5, 1, 4, 12, false]
        {1, 2, 3, 4}
        Bad state: No element
        two
        two
        [1, 3, 4]
        listen
        a1
        b1
        a2
        b2
        cancel
        Bad state: Stream has already been listened to.

  - id: bodies-check-their-results
    title: Suspendable bodies check what they return and yield, and pass errors on
    source: |
      import 'dart:async';
      class F implements Future<int> { Future<R> then<R>(FutureOr<R> f(int v), {Function? onError}) { print('then'); return Future.value(7).then(f); } noSuchMethod(i) => null; }
      Future<int> r() async { try { return Future<int>.error('e'); } catch (e) { return 1; } finally { print('finally'); } }
      Future<void> v() async { return; }
      Future<Object> o() async => Future<Object>.value(1);
      FutureOr<int> fo() async => 1;
      dynamic d() async => 1;
      Future<int> bad() async { dynamic x = 's'; return x; }
      Future<int> dyn() async { dynamic x = Future.value(2); return x; }
      Iterable<num> it() sync* { yield 1; dynamic x = 's'; yield x; }
      Stream<num> st() async* { yield* Stream<int>.error('inner'); yield 2; return; }
      void main() async {
        print(await F());
        try { print(await r()); } catch (e) { print('outer $e'); }
        print([v().runtimeType, await o(), fo().runtimeType, d().runtimeType, it() is Iterable<int>, st() is Stream<num>, v()]);
        try { await bad(); } on TypeError { print('TypeError'); }
        print(await dyn());
        try { it().toList(); } on TypeError { print('TypeError'); }
        await st().handleError(print).forEach(print);
        late Iterator<int> i; Iterable<int> re() sync* { yield 1; throw 'x'; }
        i = re().iterator; i.moveNext(); try { i.moveNext(); } catch (e) { print(e); } print(i.moveNext());
        var sub; sub = (() async* { try { yield 1; yield 2; } finally { throw 'in cancel'; } })().listen((v) { print(v); sub.cancel().catchError((e) => print(e)); });
      }
    expect:
      stdout: |
        then
        7
        finally
        outer e
        [Future<void>, 1, Future<int>, Future<dynamic>, false, true, Instance of 'Future<void>']
        TypeError
        2
        TypeError
        inner
        2
        x
        false
        1
        in cancel
