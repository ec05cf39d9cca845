// @dart=2.19
import 'modifiers.dart';
abstract class OldMapEntry implements MapEntry<int, int> {}
abstract class OldSink extends Sink<int> {}
abstract class OldWith with Comparable<int> {}
class HasSuper extends Plain {}
class HasFactory { factory HasFactory() => throw 0; }
class OldApp = Object with MixinClass;
