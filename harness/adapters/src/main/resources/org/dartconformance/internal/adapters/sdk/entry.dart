import 'conform_guard.dart';
import 'main.dart' as program show main;

void main() => runGuarded(program.main);
