// A worker for the line protocol. It runs each program in a new isolate of the VM that runs it.
// It has no time limit or crash handling of its own: the harness supplies both.
import 'dart:convert';
import 'dart:io';
import 'dart:isolate';

// Standard output belongs to the protocol, so a program's `print` goes to a port.
const entry = r'''
import 'dart:async';
import 'dart:isolate';
import 'main.dart' as program;

void main(List<String> args, SendPort worker) => runZonedGuarded(program.main, (error, _) {
  worker.send({
    'type': '${error.runtimeType}',
    'supertypes': [if (error is TypeError) 'TypeError', if (error is ArgumentError) 'ArgumentError'],
    'message': '$error',
  });
  Isolate.exit();
}, zoneSpecification: ZoneSpecification(print: (_, __, ___, line) => worker.send(line)));
''';

Future<void> main() async {
  await for (final line in stdin.transform(utf8.decoder).transform(const LineSplitter())) {
    final request = jsonDecode(line);
    if (request['type'] == 'hello') {
      send({
        'type': 'hello',
        'protocol': 1,
        'name': 'dart-worker',
        'version': Platform.version.split(' ').first,
        'level': 'run',
        'flags': ['extension-types'],
      });
    } else {
      for (final program in request['programs']) {
        send({'id': program['id'], ...await observe(program['files'])});
      }
    }
  }
}

void send(Map<String, Object?> message) => print(jsonEncode(message));

Future<Map<String, Object?>> observe(Map<String, dynamic> files) async {
  final folder = Directory.systemTemp.createTempSync('worker');
  final events = ReceivePort();
  try {
    for (final MapEntry(:key, :value) in {...files, '.entry.dart': entry}.entries) {
      File('${folder.path}/$key')
        ..createSync(recursive: true)
        ..writeAsStringSync(value);
    }
    await Isolate.spawnUri(folder.uri.resolve('.entry.dart'), [], events.sendPort, onExit: events.sendPort);
    final seen = await events.takeWhile((event) => event != null).toList();
    return {
      'type': 'ran',
      'stdout': seen.whereType<String>().map((line) => '$line\n').join(),
      'thrown': seen.whereType<Map>().firstOrNull,
    };
  } on IsolateSpawnException catch (failure) {
    final name = folder.uri.pathSegments.lastWhere((segment) => segment.isNotEmpty);
    final error = RegExp('$name/(.+?):(\\d+):(\\d+): Error: (.*)');
    return {
      'type': 'analysed',
      'diagnostics': [
        for (final match in error.allMatches(failure.message))
          {'file': match[1], 'line': int.parse(match[2]!), 'column': int.parse(match[3]!), 'message': match[4]},
      ],
    };
  } finally {
    events.close();
    folder.deleteSync(recursive: true);
  }
}
