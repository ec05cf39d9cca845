// Runs the `main` functions that a generated runner imports: in a fresh isolate each under a host,
// and else the only one in this isolate. Lines that start with the marker are for the harness.
import 'dart:isolate';

import 'guard.dart';

void serve(List<String> args, Object? host, List<Function> mains) {
  final marker = args.single;
  if (host is! SendPort) {
    print('${marker}started');
    runGuarded(mains.single);
    return;
  }
  final commands = ReceivePort();
  Future<Isolate>? running;
  commands.listen((command) {
    if (command == 'close') {
      commands.close();
    } else if (command == 'kill') {
      running?.then((isolate) => isolate.kill(priority: Isolate.immediate));
    } else {
      running = _spawn(mains[int.parse(command as String)], marker);
    }
  });
  host.send(commands.sendPort);
}

Future<Isolate> _spawn(Function main, String marker) {
  final events = ReceivePort();
  String? error;
  events.listen((event) {
    if (event is List) {
      error ??= '${event.first}';
    } else {
      events.close();
      print(error == null ? '${marker}done' : '${marker}threw ${Uri.encodeComponent(error!)}');
    }
  });
  return Isolate.spawn(runGuarded, main, onError: events.sendPort, onExit: events.sendPort);
}
