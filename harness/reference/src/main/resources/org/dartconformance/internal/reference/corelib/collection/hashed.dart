import 'dart:_internal';

export 'dart:_internal'
    show
        LinkedHashMap,
        LinkedHashSet,
        ListBase,
        MapBase,
        MapView,
        SetBase,
        UnmodifiableMapBase,
        UnmodifiableMapView,
        UnmodifiableSetView;
export 'dart:core' show IterableExtensions, NullableIterableExtensions;

typedef IterableBase<E> = Iterable<E>;
typedef IterableMixin<E> = Iterable<E>;
typedef ListMixin<E> = ListBase<E>;
typedef MapMixin<K, V> = MapBase<K, V>;
typedef SetMixin<E> = SetBase<E>;

/// The iteration order is unspecified. Here it is the order of insertion.
abstract final class HashMap<K, V> implements Map<K, V> {
  factory HashMap({
    bool Function(K, K)? equals,
    int Function(K)? hashCode,
    bool Function(dynamic)? isValidKey,
  }) => _HashMap<K, V>(LinkedHashMap(equals: equals, hashCode: hashCode, isValidKey: isValidKey));
  factory HashMap.identity() => HashMap(equals: identical, hashCode: identityHashCode);
  factory HashMap.from(Map<dynamic, dynamic> other) => HashMap()..fillFrom(other);
  factory HashMap.of(Map<K, V> other) => HashMap()..addAll(other);
  factory HashMap.fromIterable(
    Iterable<dynamic> iterable, {
    K Function(dynamic element)? key,
    V Function(dynamic element)? value,
  }) => HashMap()..fillFromIterable(iterable, key, value);
  factory HashMap.fromIterables(Iterable<K> keys, Iterable<V> values) =>
      HashMap()..fillFromIterables(keys, values);
  factory HashMap.fromEntries(Iterable<MapEntry<K, V>> entries) => HashMap()..addEntries(entries);
}

final class _HashMap<K, V> extends MapView<K, V> implements HashMap<K, V> {
  _HashMap(Map<K, V> entries) : super(entries);
}

/// The iteration order is unspecified. Here it is the order of insertion.
abstract final class HashSet<E> implements Set<E> {
  factory HashSet({
    bool Function(E, E)? equals,
    int Function(E)? hashCode,
    bool Function(dynamic)? isValidKey,
  }) => _HashSet<E>(LinkedHashSet(equals: equals, hashCode: hashCode, isValidKey: isValidKey));
  factory HashSet.identity() => HashSet(equals: identical, hashCode: identityHashCode);
  factory HashSet.from(Iterable<dynamic> elements) => HashSet.of(elements.cast<E>());
  factory HashSet.of(Iterable<E> elements) => HashSet()..addAll(elements);
}

final class _HashSet<E> extends SetBase<E> implements HashSet<E> {
  final Set<E> _members;

  _HashSet(this._members);

  Iterator<E> get iterator => _members.iterator;
  int get length => _members.length;
  bool contains(Object? value) => _members.contains(value);
  E? lookup(Object? object) => _members.lookup(object);
  bool add(E value) => _members.add(value);
  bool remove(Object? value) => _members.remove(value);
  Set<E> toSet() => _HashSet<E>(_members.toSet());
}

class UnmodifiableListView<E> extends ListBase<E> {
  final Iterable<E> _source;

  UnmodifiableListView(Iterable<E> source) : _source = source;

  Never _refuse(String verb) => throw UnsupportedError('Cannot $verb an unmodifiable list');

  int get length => _source.length;
  E operator [](int index) => _source.elementAt(index);
  set length(int newLength) => _refuse('change the length of');
  void operator []=(int index, E value) => _refuse('modify');
  void sort([int Function(E a, E b)? compare]) => _refuse('modify');
  void add(E value) => _refuse('add to');
  void addAll(Iterable<E> iterable) => _refuse('add to');
  void insertAll(int at, Iterable<E> iterable) => _refuse('add to');
  void clear() => _refuse('clear');
  bool remove(Object? element) => _refuse('remove from');
  E removeAt(int index) => _refuse('remove from');
  void replaceRange(int start, int end, Iterable<E> iterable) => _refuse('remove from');
}
