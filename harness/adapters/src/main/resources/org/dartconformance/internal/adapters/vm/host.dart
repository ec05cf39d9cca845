// A warm process. It compiles the runner that each `load URI` line names, and passes other lines on
// to that runner. It ends when its standard input does, so it cannot outlive the harness.
import 'dart:convert';
import 'dart:io';
import 'dart:isolate';

Future<void> main(List<String> args) async {
  final marker = args.single;
  SendPort? runner;
  print('${marker}ready');
  await for (final line in stdin.transform(utf8.decoder).transform(const LineSplitter())) {
    if (!line.startsWith('load ')) {
      runner?.send(line);
      continue;
    }
    runner?.send('close');
    runner = null;
    final greeting = ReceivePort();
    try {
      await Isolate.spawnUri(Uri.parse(line.substring(5)), args, greeting.sendPort);
      runner = await greeting.first as SendPort;
      print('${marker}loaded');
    } on IsolateSpawnException catch (e) {
      greeting.close();
      print('${marker}rejected ${Uri.encodeComponent(e.message)}');
    }
  }
  exit(0);
}
