/// A sorted list of keys. It stands in for a splay tree, whose shape a program cannot observe.
final class _SortedKeys<K> {
  final List<K> items = <K>[];
  final int Function(K, K) compare;
  final bool Function(dynamic)? isValidKey;

  _SortedKeys(int Function(K, K)? compare, this.isValidKey) : compare = compare ?? compareNaturally;

  /// The index of the first item that is not before the key.
  int placeOf(K key) {
    var low = 0;
    for (var high = items.length; low < high;) {
      final middle = (low + high) ~/ 2;
      compare(items[middle], key) < 0 ? low = middle + 1 : high = middle;
    }
    return low;
  }

  /// The index of the key; -1 if it is absent.
  int find(Object? key) {
    if (!(isValidKey?.call(key) ?? key is K)) return -1;
    final place = placeOf(key as K);
    return place < items.length && compare(items[place], key) == 0 ? place : -1;
  }

  /// Inserts a key that is absent, and gives its index.
  int insert(K key) {
    final place = placeOf(key);
    items.insert(place, key);
    return place;
  }
}

final class SplayTreeMap<K, V> with MapBase<K, V> {
  final _SortedKeys<K> _keys;
  final List<V> _values = <V>[];

  SplayTreeMap([int Function(K key1, K key2)? compare, bool Function(dynamic)? isValidKey])
    : _keys = _SortedKeys<K>(compare, isValidKey);
  factory SplayTreeMap.from(
    Map<Object?, Object?> other, [
    int Function(K key1, K key2)? compare,
    bool Function(dynamic)? isValidKey,
  ]) => SplayTreeMap(compare, isValidKey)..fillFrom(other);
  factory SplayTreeMap.of(
    Map<K, V> other, [
    int Function(K key1, K key2)? compare,
    bool Function(dynamic)? isValidKey,
  ]) => SplayTreeMap(compare, isValidKey)..addAll(other);
  factory SplayTreeMap.fromIterable(
    Iterable<dynamic> iterable, {
    K Function(dynamic element)? key,
    V Function(dynamic element)? value,
    int Function(K key1, K key2)? compare,
    bool Function(dynamic)? isValidKey,
  }) => SplayTreeMap(compare, isValidKey)..fillFromIterable(iterable, key, value);
  factory SplayTreeMap.fromIterables(
    Iterable<K> keys,
    Iterable<V> values, [
    int Function(K key1, K key2)? compare,
    bool Function(dynamic)? isValidKey,
  ]) => SplayTreeMap(compare, isValidKey)..fillFromIterables(keys, values);

  Iterable<K> get keys => IndexedView<K>(() => _values.length, _keys.items.elementAt);
  bool containsKey(Object? key) => _keys.find(key) >= 0;
  V? operator [](Object? key) => _values.asMap()[_keys.find(key)];
  K? firstKey() => _keys.items.firstOrNull;
  K? lastKey() => _keys.items.lastOrNull;
  K? lastKeyBefore(K key) => _keys.items.asMap()[_keys.placeOf(key) - 1];
  K? firstKeyAfter(K key) => _keys.items.asMap()[_keys.placeOf(key) + (containsKey(key) ? 1 : 0)];

  void operator []=(K key, V value) {
    final index = _keys.find(key);
    index < 0 ? _values.insert(_keys.insert(key), value) : _values[index] = value;
  }

  V? remove(Object? key) {
    final index = _keys.find(key);
    if (index < 0) return null;
    _keys.items.removeAt(index);
    return _values.removeAt(index);
  }

  void clear() {
    _keys.items.clear();
    _values.clear();
  }
}

final class SplayTreeSet<E> with SetBase<E> {
  final _SortedKeys<E> _keys;

  SplayTreeSet([int Function(E key1, E key2)? compare, bool Function(dynamic)? isValidKey])
    : _keys = _SortedKeys<E>(compare, isValidKey);
  factory SplayTreeSet.from(
    Iterable<dynamic> elements, [
    int Function(E key1, E key2)? compare,
    bool Function(dynamic)? isValidKey,
  ]) => SplayTreeSet.of(elements.cast<E>(), compare, isValidKey);
  factory SplayTreeSet.of(
    Iterable<E> elements, [
    int Function(E key1, E key2)? compare,
    bool Function(dynamic)? isValidKey,
  ]) => SplayTreeSet(compare, isValidKey)..addAll(elements);

  Iterator<E> get iterator => _keys.items.iterator;
  int get length => _keys.items.length;
  bool contains(Object? element) => _keys.find(element) >= 0;
  E? lookup(Object? object) => _keys.items.asMap()[_keys.find(object)];
  bool add(E element) => !contains(element) && _keys.insert(element) >= 0;
  Set<E> toSet() => SplayTreeSet<E>.of(this, _keys.compare, _keys.isValidKey);

  bool remove(Object? object) {
    final index = _keys.find(object);
    if (index >= 0) _keys.items.removeAt(index);
    return index >= 0;
  }
}
