# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: zone-errors
    title: A guarded zone takes the uncaught errors of all that starts in it
    source: |
      import 'dart:async';
      void main() async {
        final r = runZonedGuarded(() {
          scheduleMicrotask(() => throw 'microtask');
          Timer.run(() => throw 'timer');
          Future.error('future');
          () async { await null; throw 'async'; }();
          Stream.error('stream').listen(null);
          Stream.value(1).listen((_) => throw 'listener');
          throw 'sync';
        }, (e, s) => print('caught $e'));
        print(r);
        await Future(() {});
        runZonedGuarded(() {
          var n = 0;
          void tick(Timer t) { if (++n == 2) t.cancel(); throw 'tick $n'; }
          runZonedGuarded(() => Timer.periodic(Duration(milliseconds: 1), tick), (e, s) { print('first $e'); throw 'again'; });
        }, (e, s) => print('second $e'));
      }
    expect:
      stdout: |
        caught sync
        null
        caught microtask
        caught future
        caught async
        caught stream
        caught listener
        caught timer
        first tick 1
        second again
        first tick 2
        second again

  - id: zone-boundary
    title: An error does not cross into another error zone
    source: |
      import 'dart:async';
      void main() async {
        late Future<int> f;
        runZonedGuarded(() { f = Future(() => throw 'x'); }, (e, s) => print('zone $e'));
        f.then((v) => print('value'), onError: (e) => print('outside $e'));
        final g = Future<int>(() => throw 'y');
        g.catchError((e) { print('root $e'); return 0; });
        final ok = runZonedGuarded(() async => 3, (e, s) {});
        print(await ok);
        try { await runZoned(() async { await null; throw 'z'; }); } catch (e) { print('plain $e'); }
      }
    expect:
      stdout: |
        3
        plain z
        zone x
        root y

  - id: zone-values
    title: Callbacks and awaits return to the zone that they came from
    source: |
      import 'dart:async';
      void main() async {
        final c = Completer<void>.sync();
        final s = StreamController<int>(sync: true);
        c.future.then((_) => print('root ${Zone.current[#k]}'));
        runZoned(() async {
          s.stream.listen((v) => print('listen ${Zone.current[#k]}'));
          await c.future;
          print('after ${Zone.current[#k]}');
          runZoned(() => Timer.run(() => print('${Zone.current[#k]} ${Zone.current[#j]}')), zoneValues: {#j: 2});
          await for (final v in () async* { await null; yield Zone.current[#k]; }()) print('gen $v');
        }, zoneValues: {#k: 'a'});
        runZoned(() { s.add(1); c.complete(); print(Zone.current[#k]); }, zoneValues: {#k: 'b'});
        print([Zone.current[#k], Zone.root.parent]);
      }
    expect:
      stdout: |
        listen a
        root null
        after a
        b
        [null, null]
        gen a
        a 2

  - id: zone-handlers
    title: A zone can take over print, microtasks and timers
    source: |
      import 'dart:async';
      void main() {
        runZoned(() {
          print('a');
          scheduleMicrotask(() => print('b'));
          Timer(Duration(days: 1), () => print('c'));
          runZoned(() => print('d'), zoneSpecification: ZoneSpecification(print: (self, parent, zone, line) => parent.print(zone, '<$line>')));
          Zone.root.print('e');
        }, zoneSpecification: ZoneSpecification(
          print: (self, parent, zone, line) => parent.print(zone, '[$line]'),
          scheduleMicrotask: (self, parent, zone, f) { parent.print(zone, 'micro'); parent.scheduleMicrotask(zone, f); },
          createTimer: (self, parent, zone, d, f) => parent.createTimer(zone, Duration.zero, f)));
        print('f');
      }
    expect:
      stdout: |
        [a]
        micro
        [<d>]
        e
        f
        [b]
        [c]
