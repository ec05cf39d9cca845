# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: parallel-wait
    title: Waiting for a record or a list of futures keeps every result
    source: |
      import 'dart:async';
      Future<T> v<T>(T x, int ms) => Future.delayed(Duration(milliseconds: ms), () => x);
      Future<int> bad(String e, int ms) => Future.delayed(Duration(milliseconds: ms), () => throw e);
      void main() async {
        print(await (v(1, 2), v('a', 1)).wait);
        print(await (v(1, 2), v('a', 1), v(2.5, 0)).wait);
        final l = await [v(1, 2), v(2, 1)].wait;
        print('$l ${l.runtimeType} ${await <Future<int>>[].wait}');
        try { await (v('a', 1), bad('x', 1)).wait; } on ParallelWaitError<(String?, int?), (AsyncError?, AsyncError?)> catch (e) { print('${e.values} ${e.errors} $e'); }
        try { await [v(1, 1), bad('x', 1), bad('y', 1)].wait; } on ParallelWaitError catch (e) { print('${e.values} ${e.errors} $e ${e.runtimeType}'); }
        try { await (Future<int>(() => throw 'x'), Future<int>.error('y')).wait; } catch (e) { print(e); }
      }
    expect:
      stdout: |
        (1, a)
        (1, a, 2.5)
        [1, 2] List<int> []
        (a, null) (null, x) ParallelWaitError: x
        [1, null, null] [null, x, y] ParallelWaitError(2 errors): x ParallelWaitError<List<int?>, List<AsyncError?>>
        ParallelWaitError(2 errors): x

  - id: shared-stream
    title: asBroadcastStream shares one subscription
    source: |
      import 'dart:async';
      void main() async {
        final b = Stream.fromIterable([1, 2, 3]).asBroadcastStream(onListen: (s) => print('listen'), onCancel: (s) => print('cancel'));
        print(b.isBroadcast);
        b.listen((v) => print('a$v'), onDone: () => print('a done'));
        print(await b.first);
        print(await b.toList());
        print(await b.toList());
        final c = StreamController<int>(onCancel: () => print('source cancelled'));
        final d = c.stream.asBroadcastStream(onCancel: (s) => s.cancel());
        c.add(1);
        print(await d.first);
      }
    expect:
      stdout: |
        true
        listen
        a1
        1
        a2
        a3
        a done
        [2, 3]
        cancel
        []
        1
        source cancelled

  - id: stream-timeout
    title: A stream times out once for each silence
    source: |
      import 'dart:async';
      Stream<int> slow() async* { yield 1; await Future.delayed(Duration(milliseconds: 1500)); yield 2; }
      void main() async {
        const limit = Duration(milliseconds: 500);
        slow().timeout(limit).listen(print, onError: print, onDone: () => print('done'));
        print(await slow().timeout(limit, onTimeout: (s) { s.add(0); s.close(); }).toList());
      }
    expect:
      stdout: |
        1
        TimeoutException after 0:00:00.500000: No stream event
        2
        done
        [1, 0]

  - id: transformers
    title: Streams can be built from sinks, subscriptions and other streams
    source: |
      import 'dart:async';
      class Twice implements EventSink<int> {
        final EventSink<String> out; Twice(this.out);
        void add(int e) { out.add('$e'); out.add('$e'); }
        void addError(Object e, [StackTrace? s]) => out.add('!$e');
        void close() { out.add('end'); out.close(); }
      }
      class View extends StreamView<int> { View(super.s); }
      void main() async {
        print(await Stream<String>.eventTransformed(Stream.fromIterable([1, 2]), Twice.new).toList());
        print(await Stream.value(1).transform(StreamTransformer<int, int>((s, c) => s.map((x) => x + 1).listen(null))).toList());
        print(await View(Stream.value(4)).single);
        final m = Stream<int>.multi((c) { print('open'); c.add(1); c.addSync(2); c.close(); });
        print([await m.toList(), await m.toList()]);
        print(await Stream.castFrom<num, int>(Stream.value(1)).toList());
        print([StreamController(sync: true) is SynchronousStreamController, StreamController() is SynchronousStreamController]);
      }
    expect:
      stdout: |
        [1, 1, 2, 2, end]
        [2]
        4
        open
        open
        [[1, 2], [1, 2]]
        [1]
        [true, false]

  - id: stream-errors
    title: Streams and futures fail with the VM's errors
    source: |
      import 'dart:async';
      Future<void> t(FutureOr<Object?> Function() f) async { try { print(await f()); } catch (e) { print('${e.runtimeType}: ${'$e'.split('\n').first}'); } }
      Stream<int> s() => Stream.fromIterable([1, 2, 3]);
      void main() async {
        await t(() => s().single);
        await t(() => Stream.empty().first);
        await t(() => s().elementAt(5));
        await t(() => s().elementAt(-1));
        await t(() => s().singleWhere((x) => x > 5));
        await t(() => s().skip(-1));
        await t(() => s().take(-1).toList());
        await t(() => Stream<int>.empty().reduce((a, b) => a));
        await t(() { final x = s(); x.listen(null); return x.toList(); });
        await t(() { final x = Stream.value(1).map((x) => x); x.listen(null); return x.toList(); });
        await t(() => (Completer()..complete(1)).complete(2));
        await t(() => Completer<int>().complete());
        await t(() => Future<int>.value());
        await t(() => Future<int>.error(1).catchError((e) => 'x'));
        await t(() => Future<int>.error(1).then((x) => 1, onError: (e) => 'x'));
        await t(() => s().listen(null, onError: () {}));
        await t(() => s().handleError(() {}));
        await t(() => Completer().future.timeout(Duration(milliseconds: 1)));
        await t(() => (StreamController()..close()).add(1));
      }
    expect:
      stdout: |
        StateError: Bad state: Too many elements
        StateError: Bad state: No element
        IndexError: RangeError (index): Index out of range: index should be less than 3: 5
        RangeError: RangeError (index): Invalid value: Not greater than or equal to 0: -1
        StateError: Bad state: No element
        RangeError: RangeError (count): Invalid value: Not greater than or equal to 0: -1
        []
        StateError: Bad state: No element
        [1, 2, 3]
        StateError: Bad state: Stream has already been listened to.
        StateError: Bad state: Future already completed
        _TypeError: type 'Null' is not a subtype of type 'FutureOr<int>'
        _TypeError: type 'Null' is not a subtype of type 'int' in type cast
        ArgumentError: Invalid argument(s) (onError): The error handler of Future.catchError must return a value of the future's type
        x
        ArgumentError: Invalid argument(s): handleError callback must take either an Object (the error), or both an Object (the error) and a StackTrace.
        ArgumentError: Invalid argument (onError): Error handler must accept one Object or one Object and a StackTrace as arguments.: Closure: () => Null
        TimeoutException: TimeoutException after 0:00:00.001000: Future not completed
        StateError: Bad state: Cannot add event after closing

  - id: stream-rest
    title: Controllers refuse what they cannot do
    source: |
      import 'dart:async';
      Future<void> t(FutureOr<Object?> Function() f) async { try { print(await f()); } catch (e) { print('${e.runtimeType}: $e'); } }
      void main() async {
        await t(() { final c = StreamController.broadcast(sync: true); c.stream.listen((x) { try { if (x == 1) c.add(2); } catch (e) { print(e); } }); c.add(1); return null; });
        await t(() => StreamController().sink is StreamController);
        await t(() async { final c = Completer.sync(); c.future.ignore(); c.completeError(1); return c.isCompleted; });
        await t(() async { final f = Future.error(1); f.ignore(); await Future(() {}); return f; });
      }
    expect:
      stdout: |
        Bad state: Cannot fire new event. Controller is already firing an event
        null
        false
        true
        int: 1
