import 'dart:_internal';
import 'dart:math' show Random;

export 'dart:async'
    show
        Future,
        FutureExtensions,
        FutureIterable,
        FutureRecord2,
        FutureRecord3,
        FutureRecord4,
        FutureRecord5,
        FutureRecord6,
        FutureRecord7,
        FutureRecord8,
        FutureRecord9,
        ParallelWaitError,
        Stream;

external void print(Object? object);
external bool identical(Object? a, Object? b);
external int identityHashCode(Object? object);

class Object {
  const Object();

  external bool operator ==(Object other);
  external int get hashCode;
  external String toString();
  external dynamic noSuchMethod(Invocation invocation);
  external Type get runtimeType;

  static int hash(
    Object? object1,
    Object? object2, [
    Object? object3 = _absent,
    Object? object4 = _absent,
    Object? object5 = _absent,
    Object? object6 = _absent,
    Object? object7 = _absent,
    Object? object8 = _absent,
    Object? object9 = _absent,
    Object? object10 = _absent,
    Object? object11 = _absent,
    Object? object12 = _absent,
    Object? object13 = _absent,
    Object? object14 = _absent,
    Object? object15 = _absent,
    Object? object16 = _absent,
    Object? object17 = _absent,
    Object? object18 = _absent,
    Object? object19 = _absent,
    Object? object20 = _absent,
  ]) {
    final objects = [
      object1, object2, object3, object4, object5, object6, object7, object8, object9, object10, //
      object11, object12, object13, object14, object15, object16, object17, object18, object19,
      object20,
    ];
    return hashAll(objects.takeWhile((object) => !identical(object, _absent)));
  }

  static int hashAll(Iterable<Object?> objects) {
    var hash = 17;
    for (final object in objects) {
      hash = (hash * 8191 + object.hashCode) & _hashMask;
    }
    return hash;
  }

  static int hashAllUnordered(Iterable<Object?> objects) {
    return hashAll([for (final object in objects) object.hashCode]..sort());
  }
}

const int _hashMask = 0x1fffffff;
const Object _absent = _Absent();

final class _Absent {
  const _Absent();
}

final class Null {
  external factory Null._();

  String toString() => 'null';
}

final class bool {
  external const factory bool.fromEnvironment(String name, {bool defaultValue = false});
  external const factory bool.hasEnvironment(String name);

  static bool parse(String source, {bool caseSensitive = true}) {
    return tryParse(source, caseSensitive: caseSensitive) ??
        (throw FormatException('Invalid boolean', source));
  }

  static bool? tryParse(String source, {bool caseSensitive = true}) {
    final word = (caseSensitive ? source : source.toLowerCase()).trim();
    return word == 'true' || word == 'false' ? word == 'true' : null;
  }

  int get hashCode => this ? 1231 : 1237;
  bool operator &(bool other) => this && other;
  bool operator |(bool other) => this || other;
  bool operator ^(bool other) => this != other;
  String toString() => this ? 'true' : 'false';
}

typedef Comparator<T> = int Function(T a, T b);

abstract interface class Comparable<T> {
  int compareTo(T other);

  static int compare(Comparable<dynamic> a, Comparable<dynamic> b) => a.compareTo(b);
}

abstract interface class Sink<T> {
  void add(T data);
  void close();
}

abstract interface class Enum {
  const Enum();

  external int get index;
  external String get _name;
  external String toString();

  static int compareByIndex<T extends Enum>(T value1, T value2) => value1.index - value2.index;
  static int compareByName<T extends Enum>(T value1, T value2) =>
      value1._name.compareTo(value2._name);
}

extension EnumName on Enum {
  String get name => _name;
}

extension EnumByName<T extends Enum> on Iterable<T> {
  T byName(String name) {
    return asNameMap()[name] ??
        (throw ArgumentError.value(name, 'name', 'No enum value with that name'));
  }

  Map<String, T> asNameMap() {
    return <String, T>{for (final value in this) value._name: value};
  }
}

const Object override = _Override();
const Deprecated deprecated = Deprecated('next release');

final class _Override {
  const _Override();
}

class Deprecated {
  final String? message;

  const Deprecated(this.message);
  const Deprecated.extend([this.message]);
  const Deprecated.implement([this.message]);
  const Deprecated.instantiate([this.message]);
  const Deprecated.mixin([this.message]);
  const Deprecated.subclass([this.message]);

  String toString() => 'Deprecated feature: $message';
}

final class pragma {
  final String name;
  final Object? options;

  const factory pragma(String name, [Object? options]) = pragma._;
  const pragma._(this.name, [this.options]);
}

/// Nothing is collected while a program runs, so weak references are strong.
abstract final class WeakReference<T extends Object> {
  factory WeakReference(T target) = _WeakReference<T>;

  T? get target;
}

final class _WeakReference<T extends Object> implements WeakReference<T> {
  final T target;

  _WeakReference(this.target) {
    _checkHasIdentity(target);
  }
}

final class Expando<T extends Object> {
  final String? name;
  final Map<Object, T?> _values = Map<Object, T?>.identity();

  Expando([this.name]);

  T? operator [](Object object) => _values[_checkHasIdentity(object)];

  void operator []=(Object object, T? value) {
    _values[_checkHasIdentity(object)] = value;
  }

  String toString() => 'Expando:$name';
}

Object _checkHasIdentity(Object object) {
  if (object is num || object is String || object is bool || object is Record) {
    throw ArgumentError.value(object, null, 'Cannot be a string, number, boolean or record');
  }
  return object;
}
