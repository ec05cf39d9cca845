# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: pause-and-resume
    title: A paused generator stops at its next yield
    source: |
      import 'dart:async';
      Stream<int> g() async* { for (var i = 0; i < 3; i++) { print('make $i'); yield i; print('made $i'); } }
      void main() async {
        late StreamSubscription<int> s;
        s = g().listen((v) { print('got $v'); s.pause(Future(() => print('resume'))); }, onDone: () => print('done'));
        print('listening');
      }
    expect:
      stdout: |
        listening
        make 0
        got 0
        resume
        made 0
        make 1
        got 1
        resume
        made 1
        make 2
        got 2
        resume
        made 2
        done

  - id: pause-while-waiting
    title: A generator that is paused during an await holds its event back
    source: |
      Stream<int> g() async* { print('start'); await Future(() {}); print('woke'); yield 1; print('after'); yield 2; }
      void main() async {
        var s = g().listen(print, onDone: () => print('done'));
        await null;
        s.pause();
        await Future(() {}); await Future(() {});
        print('resume');
        s.resume();
      }
    expect:
      stdout: |
        start
        woke
        resume
        1
        after
        2
        done

  - id: cancel-before-start
    title: A generator that is cancelled or paused at once still starts
    source: |
      Stream<int> g(String n) async* { try { print('$n start'); yield 1; print('$n after'); } finally { print('$n finally'); } }
      void main() async {
        await g('cancelled').listen(print).cancel();
        print('between');
        var s = g('paused').listen(print)..pause();
        await Future(() {});
        print('resume');
        s.resume();
      }
    expect:
      stdout: |
        cancelled start
        cancelled finally
        between
        paused start
        resume
        1
        paused after
        paused finally

  - id: cancel-while-waiting
    title: Cancelling waits for the generator's next yield and its cleanup
    source: |
      Stream<int> g() async* { try { await Future(() {}); print('woke'); yield 1; print('never'); } finally { await Future(() {}); print('cleanup'); yield 2; print('after cleanup'); } }
      void main() async { var s = g().listen(print); await null; await null; await s.cancel(); print('cancelled'); }
    expect:
      stdout: |
        woke
        cleanup
        cancelled

  - id: delegation-passes-signals
    title: Pausing and cancelling reach the stream of a yield*
    source: |
      import 'dart:async';
      void main() async {
        var c = StreamController<int>(onListen: () => print('listen'), onPause: () => print('pause'), onResume: () => print('resume'), onCancel: () => print('cancel'));
        Stream<int> g() async* { try { yield* c.stream; print('after'); } finally { print('finally'); } }
        var s = g().listen(print, onError: (e) => print('error $e'));
        c..add(1)..addError('e');
        await Future(() {}); s.pause(); await Future(() {}); s.resume(); await Future(() {});
        await s.cancel();
        print('end');
      }
    expect:
      stdout: |
        listen
        1
        error e
        pause
        resume
        cancel
        finally
        end

  - id: await-for-signals
    title: An await for pauses its stream while the body waits, and cancels it on a jump
    source: |
      import 'dart:async';
      StreamController<int> make() => StreamController<int>(onPause: () => print('pause'), onResume: () => print('resume'), onCancel: () async { await null; print('cancel'); })..add(1)..add(2)..add(3);
      Future<int> f() async { await for (var v in make().stream) { print(v); if (v == 2) return v; } return 0; }
      void main() async {
        print(await f());
        try { await for (var v in make().stream) { await Future(() {}); print(v); if (v == 2) throw 'body'; } } catch (e) { print(e); }
        outer: for (var i in [1, 2]) { await for (var v in make().stream) { print('$i $v'); continue outer; } }
        try { await for (var _ in (make()..addError('stream')).stream) {} } catch (e) { print(e); }
        print([await for (var v in Stream.fromIterable([1, 2])) v * 2]);
      }
    expect:
      stdout: |
        1
        2
        cancel
        2
        pause
        1
        2
        cancel
        body
        1 1
        cancel
        2 1
        cancel
        cancel
        stream
        [2, 4]

  - id: generator-error-order
    title: An error in a generator comes after its cleanup and before done
    source: |
      Stream<int> g() async* { try { yield 1; await Future.error('e'); } finally { print('finally'); } }
      void main() { g().listen(print, onError: (e, s) => print('error $e'), onDone: () => print('done')); }
    expect:
      stdout: |
        1
        finally
        error e
        done

  - id: unhandled-stream-error
    title: A stream's error with no handler ends the program
    source: |
      void main() { Stream<int>.error(FormatException('f')).listen(print, onDone: () => print('done')); }
    expect:
      throws:
        type: FormatException

  - id: completion-timing
    title: Completers and chained futures take as many microtasks as on the VM
    source: |
      import 'dart:async';
      void main() async {
        var done = Future.value(0); await done;
        Future.value(done).then((_) => print('value of done'));
        (Completer<int>()..complete(done)).future.then((_) => print('completed with done'));
        done.then((_) => done).then((_) => print('then gives done'));
        done.then((_) => Future.value(1)).then((_) => print('then gives new'));
        done.whenComplete(() => done).then((_) => print('whenComplete'));
        (() async => throw 1)().catchError((_) => Future<Never>.error(2)).then((_) {}, onError: (_) => print('error'));
        Future.wait([done, done]).then((_) => print('wait'));
        Future.wait([]).then((_) => print('wait for none'));
        Future.any([done]).then((_) => print('any'));
        Future.forEach([1, 2], (_) => done).then((_) => print('forEach'));
        done.timeout(Duration(seconds: 1)).then((_) => print('timeout'));
        Stream.value(1).first.then((_) => print('first'));
        Stream.fromIterable([1]).toList().then((_) => print('toList'));
        done.asStream().listen((_) => print('asStream'));
        for (var i = 0; i < 6; i++) { await null; print(i); }
      }
    expect:
      stdout: |
        value of done
        completed with done
        then gives done
        whenComplete
        wait
        wait for none
        any
        timeout
        first
        asStream
        0
        then gives new
        error
        forEach
        toList
        1
        2
        3
        4
        5

  - id: stream-iterator
    title: Iterators and transformers follow their source
    source: |
      import 'dart:async';
      void main() async {
        var i = StreamIterator(Stream.periodic(Duration(milliseconds: 1), (n) => n));
        while (await i.moveNext() && i.current < 3) print(i.current);
        await i.cancel();
        print(await i.moveNext());
        var t = StreamTransformer<int, String>.fromHandlers(handleData: (v, s) => s..add('$v')..add('.'), handleDone: (s) => s..add('end')..close());
        print(await Stream.fromIterable([1, 2]).transform(t).join());
        var c = StreamController<int>(sync: true);
        c.stream.listen(print);
        c.add(1); print('added');
        await c.addStream(Stream.fromFutures([Future(() => 3), Future.value(2)]));
        await c.close();
        print(c.isClosed);
      }
    expect:
      stdout: |
        0
        1
        2
        false
        1.2.end
        1
        added
        2
        3
        true
