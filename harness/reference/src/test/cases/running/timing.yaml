# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: stream-timing
    title: Each kind of stream delivers at the VM's moment among microtasks
    source: |
      import 'dart:async';
      Future<void> race(String name, Stream<Object?> Function() make) async {
        final log = <Object?>[];
        var n = 0;
        void tick() { log.add('.'); if (++n < 12) scheduleMicrotask(tick); }
        scheduleMicrotask(tick);
        make().listen(log.add, onError: (e) => log.add('E'), onDone: () => log.add('D'));
        await Future(() {});
        print('$name ${log.join()}');
      }
      Stream<int> s() => Stream.fromIterable([1, 2, 3]);
      Stream<int> g() async* { yield 1; yield* s(); yield 4; }
      void main() async {
        await race('iterable', s);
        await race('none', () => Stream.fromIterable([]));
        await race('throwing', () => Stream.fromIterable([1, 2, 3].map((x) => x == 2 ? throw 0 : x)));
        await race('value', () => Stream.value(1));
        await race('error', () => Stream.error(1));
        await race('empty', Stream.empty);
        await race('future', () => Future.value(1).asStream());
        await race('futures', () => Stream.fromFutures([Future.value(1), Future.error(2)]));
        await race('generator', g);
        await race('map', () => s().map((x) => x));
        await race('take', () => s().take(2));
        await race('take0', () => s().take(0));
        await race('takeWhile', () => s().takeWhile((x) => x < 2));
        await race('takeGen', () => g().take(2));
        await race('expand', () => s().expand((x) => [x, x]));
        await race('asyncExpand', () => s().asyncExpand(Stream.value));
        await race('broadcast', () => s().asBroadcastStream());
        await race('controller', () => (StreamController<int>()..add(1)..add(2)..close()).stream);
        await race('addStream', () { final c = StreamController<int>(); c.addStream(s()).then((_) => c.close()); return c.stream; });
        await race('first', () => s().first.asStream());
        await race('toList', () => s().toList().asStream());
        await race('handlers', () => s().transform(StreamTransformer.fromHandlers(handleData: (x, k) => k.add(x))));
        await race('awaitFor', () async* { await for (final x in s()) yield x; });
      }
    expect:
      stdout: |
        iterable .1.2.3.D........
        none .D...........
        throwing .1.ED..........
        value .1.D..........
        error .E.D..........
        empty .D...........
        future .1D...........
        futures .1ED...........
        generator .1..1.2.3...4.D...
        map .1.2.3.D........
        take .1.2D..........
        take0 .D...........
        takeWhile .1.D..........
        takeGen .1..1...D......
        expand .11.22.33.D........
        asyncExpand ..1....2....3..D
        broadcast .1.2.3.D........
        controller .1.2.D.........
        addStream ..1.2.3..D......
        first .1D...........
        toList ....[1, 2, 3]D........
        handlers .1.2.3.D........
        awaitFor ..1..2..3..D....

  - id: future-timing
    title: Each kind of future completes at the VM's moment among microtasks
    source: |
      import 'dart:async';
      Future<void> race(String name, Future<Object?> Function() make) async {
        var n = 0;
        void tick() { if (++n < 12) scheduleMicrotask(tick); }
        scheduleMicrotask(tick);
        make().then((v) => print('$name $n'), onError: (e) => print('$name failed $n'));
        await Future(() {});
      }
      Future<int> one() async => 1;
      void main() async {
        await race('async', one);
        await race('returns future', () async => one());
        await race('returns await', () async => await one());
        await race('await then future', () async { await 0; return one(); });
        await race('await then value future', () async { await 0; return Future.value(1); });
        await race('throws', () async => throw 1);
        await race('value', () => Future.value(one()));
        await race('sync', () => Future.sync(() => 1));
        await race('sync throws', () => Future.sync(() => throw 1));
        await race('microtask', () => Future.microtask(one));
        await race('then', () => one().then((_) => one()));
        await race('catch', () => Future.error(1).catchError((_) => 1));
        await race('onError', () => Future<int>.error(1).onError<String>((e, s) => 1));
        await race('when', () => one().whenComplete(one));
        await race('wait', () => Future.wait([one(), one()]));
        await race('wait none', () => Future.wait([]));
        await race('any', () => Future.any([one()]));
        await race('forEach', () => Future.forEach([1, 2], (x) => one()));
        await race('forEach sync', () => Future.forEach([1, 2], (x) {}));
        await race('doWhile', () => Future.doWhile(() async => false));
        await race('timeout', () => one().timeout(Duration(seconds: 1)));
        await race('completer', () => (Completer<int>()..complete(one())).future);
        await race('record', () => (one(), one()).wait);
        await race('close', () => (StreamController()..stream.listen(null)).close());
        await race('cancel', () => StreamController().stream.listen(null).cancel());
        await race('drain', () => Stream.value(1).drain());
      }
    expect:
      stdout: |
        async 1
        returns future 1
        returns await 1
        await then future 2
        await then value future 2
        throws failed 1
        value 1
        sync 1
        sync throws failed 1
        microtask 1
        then 1
        catch 1
        onError failed 1
        when 1
        wait 1
        wait none 1
        any 1
        forEach 2
        forEach sync 1
        doWhile 1
        timeout 1
        completer 1
        record 1
        close 2
        cancel 1
        drain 2

  - id: polling
    title: A program can wait for a time by polling
    source: |
      void main() async {
        var done = false;
        Future.delayed(Duration(milliseconds: 20), () => done = true);
        while (!done) await Future(() {});
        final watch = Stopwatch()..start();
        while (watch.elapsedMilliseconds < 20) {}
        final start = DateTime.now();
        await Future.delayed(Duration(milliseconds: 20));
        print([done, watch.elapsedMilliseconds >= 39, DateTime.now().isAfter(start)]);
      }
    expect:
      stdout: |
        [true, true, true]

  - id: async-star-spec
    title: Generators follow their subscription
    source: |
      import 'dart:async';
      Future<void> idle() => Future.delayed(Duration(milliseconds: 60));
      void main() async {
        Stream<int> a() async* { try { print('start'); await for (final x in Stream.periodic(Duration(milliseconds: 1), (i) => i)) { yield x; } } finally { print('fin'); yield 9; print('unreached'); } }
        final sa = a(); await idle(); print(await sa.take(2).toList()); await idle();
        final c = StreamController<int>(onPause: () => print('p'), onResume: () => print('r'), onCancel: () async { print('c'); await idle(); print('c done'); });
        Stream<int> b() async* { yield* c.stream; print('after'); }
        final s = b().listen(print); c.add(1); await idle(); s.pause(); await idle(); c.add(2); await idle(); s.resume(); await idle(); await s.cancel(); print('cancelled');
        Stream<int> e() async* { try { yield 1; throw 'x'; } on String { yield 2; rethrow; } } e().listen(print, onError: print, onDone: () => print('done')); await idle();
        final twice = e(); twice.listen(null, onError: (_) {}); try { twice.listen(null); } catch (e) { print(e); }
        outer: for (var i = 0; i < 2; i++) { await for (final x in () async* { try { yield 1; yield 2; } finally { await idle(); print('inner fin'); } }()) { continue outer; } } print('loop');
        Future<int> r() async { await for (final x in StreamController<int>(onCancel: () => throw 'cancel').let((c) => c.add(1)).stream) { return x; } return 0; } try { print(await r()); } catch (e) { print(e); }
        Stream<int> self() async* { yield 1; print('resumed'); yield 2; } late StreamSubscription z; z = self().listen((v) { print(v); z.cancel().then((_) => print('z')); }); await idle();
        final bc = StreamController<int>.broadcast(); () async { await for (final x in bc.stream) { await idle(); print('b$x'); } print('b end'); }(); bc..add(1)..add(2); await bc.close(); print('closed');
      }
      extension<T> on T { T let(void Function(T) f) { f(this); return this; } }
    expect:
      stdout: |
        start
        fin
        [0, 1]
        1
        p
        2
        r
        c
        c done
        cancelled
        1
        2
        x
        done
        Bad state: Stream has already been listened to.
        inner fin
        inner fin
        loop
        cancel
        1
        z
        b1
        b2
        b end
        closed

  - id: awaiting
    title: await flattens by the static type, and async results are checked
    source: |
      import 'dart:async';
      class Mine implements Future<int> { Future<R> then<R>(FutureOr<R> Function(int) f, {Function? onError}) { print('then'); return Future.value(3).then(f, onError: onError); } noSuchMethod(i) => throw 1; }
      Future<Object> wrap() async => Future<Object?>.value(null) as Object;
      Future<Future<int>> nested() async => Future<int>.value(1);
      Future<T> gen<T>(T x) async => await x;
      FutureOr<int> fo() async => 1; dynamic dy() async => 1; Object ob() async => 1; void vo() async {} Future<int>? nu() async => 1;
      Future<int> inTry() async { try { return Future.error('late'); } catch (e) { return 0; } finally { print('finally'); } }
      Future<int> bad() async => 'x' as dynamic;
      Future<int> bad2() async => Future<num>.value(1) as dynamic;
      Stream<int> sy() async* { yield 'x' as dynamic; }
      Future<void> t(Future<Object?> Function() f) async { try { print(await f()); } catch (e) { print(e is TypeError ? 'type' : e); } }
      void main() async {
        print(await Mine());
        await t(() async => Mine()); print(await wrap() is Future); print(await nested() is Future); print(await gen<Object>(Future.value(1))); print(await gen<Future<int>>(Future.value(1)) is Future);
        print([fo().runtimeType, dy().runtimeType, ob().runtimeType, (vo as dynamic)().runtimeType, nu().runtimeType, (() async {})().runtimeType, (() async => throw 1).runtimeType, (() async* { yield 1; yield 1.5; }).runtimeType, (() sync* {}).runtimeType]);
        await t(inTry);
        await t(bad);
        await t(bad2);
        await t(() => sy().toList());
        Future<int> n(int x) async { print(x); return x; }
        print([await n(1), for (var i = await n(2); i < await n(3); i += await n(1)) '${await n(i)}', if (await n(0) case 0 when await n(5) > 1) {await n(6): await n(7)}, await for (final x in Stream.value(8)) x]);
        var x = 1; x += await () async { x = 10; return 1; }(); print(x);
        print(switch (await n(1)) { 0 => 0, var y when await n(y) == 2 => 1, var y => await n(y + 1) });
        final (a, [b, ...]) = (await n(1), [await n(2)]); print([a, b]..add(await n(3))..add(await n(4)));
        int? q; q ??= await n(1); do { try { try { throw await n(q!); } on int catch (e) { await n(e + 1); rethrow; } finally { await n(0); } } catch (e) { continue; } } while (await n(0) > 0);
      }
    expect:
      stdout: |
        then
        3
        then
        3
        true
        true
        1
        true
        [Future<int>, Future<dynamic>, Future<Object?>, Future<void>, Future<int>, Future<Null>, () => Future<Never>, () => Stream<num>, () => Iterable<Null>]
        finally
        late
        type
        type
        type
        1
        2
        3
        2
        1
        3
        0
        5
        6
        7
        [1, 2, {6: 7}, 8]
        2
        1
        1
        2
        2
        1
        2
        3
        4
        [1, 2, 3, 4]
        1
        1
        2
        0
        0
