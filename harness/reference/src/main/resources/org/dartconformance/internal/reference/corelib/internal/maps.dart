abstract mixin class MapBase<K, V> implements Map<K, V> {
  const MapBase();

  static String mapToString(Map<Object?, Object?> m) {
    return printCollection(m, '{', '}', () => m.entries.map((e) => '${e.key}: ${e.value}'));
  }

  int get length => keys.length;
  bool get isEmpty => keys.isEmpty;
  bool get isNotEmpty => !isEmpty;
  bool containsKey(Object? key) => keys.contains(key);
  bool containsValue(Object? value) => values.contains(value);
  Iterable<V> get values => keys.map<V>((key) => this[key] as V);
  Map<RK, RV> cast<RK, RV>() => CastMap<K, V, RK, RV>(this);
  void addAll(Map<K, V> other) => addEntries(other.entries);
  String toString() => mapToString(this);

  Iterable<MapEntry<K, V>> get entries {
    return keys.map((key) => MapEntry<K, V>(key, this[key] as V));
  }

  void forEach(void Function(K key, V value) action) {
    for (final entry in entries) {
      action(entry.key, entry.value);
    }
  }

  Map<K2, V2> map<K2, V2>(MapEntry<K2, V2> Function(K key, V value) transform) {
    return Map<K2, V2>.fromEntries(entries.map((entry) => transform(entry.key, entry.value)));
  }

  void addEntries(Iterable<MapEntry<K, V>> newEntries) {
    for (final entry in newEntries) {
      this[entry.key] = entry.value;
    }
  }

  V putIfAbsent(K key, V Function() ifAbsent) {
    return containsKey(key) ? this[key] as V : this[key] = ifAbsent();
  }

  V update(K key, V Function(V value) update, {V Function()? ifAbsent}) {
    if (containsKey(key)) return this[key] = update(this[key] as V);
    if (ifAbsent == null) throw ArgumentError.value(key, 'key', 'Key not in map.');
    return this[key] = ifAbsent();
  }

  void updateAll(V Function(K key, V value) update) {
    forEach((key, value) => this[key] = update(key, value));
  }

  void removeWhere(bool Function(K key, V value) test) {
    keys.where((key) => test(key, this[key] as V)).toList().forEach(remove);
  }
}

mixin UnmodifiableMap<K, V> implements Map<K, V> {
  Never _refuse() => throw UnsupportedError('Cannot modify unmodifiable map');

  void operator []=(K key, V value) => _refuse();
  void addAll(Map<K, V> other) => _refuse();
  void addEntries(Iterable<MapEntry<K, V>> newEntries) => _refuse();
  void clear() => _refuse();
  V? remove(Object? key) => _refuse();
  void removeWhere(bool Function(K key, V value) test) => _refuse();
  V putIfAbsent(K key, V Function() ifAbsent) => _refuse();
  V update(K key, V Function(V value) update, {V Function()? ifAbsent}) => _refuse();
  void updateAll(V Function(K key, V value) update) => _refuse();
}

abstract class UnmodifiableMapBase<K, V> = MapBase<K, V> with UnmodifiableMap<K, V>;

class MapView<K, V> extends MapBase<K, V> {
  final Map<K, V> _map;

  const MapView(Map<K, V> map) : _map = map;

  V? operator [](Object? key) => _map[key];
  void operator []=(K key, V value) => _map[key] = value;
  bool containsKey(Object? key) => _map.containsKey(key);
  Iterable<K> get keys => _map.keys;
  V? remove(Object? key) => _map.remove(key);
  void clear() => _map.clear();
}

class UnmodifiableMapView<K, V> extends MapView<K, V> with UnmodifiableMap<K, V> {
  UnmodifiableMapView(Map<K, V> map) : super(map);
}

final class CastMap<SK, SV, K, V> extends MapBase<K, V> {
  final Map<SK, SV> _source;

  CastMap(this._source);

  V? operator [](Object? key) => _source[key] as V?;
  void operator []=(K key, V value) => _source[key as SK] = value as SV;
  bool containsKey(Object? key) => _source.containsKey(key);
  Iterable<K> get keys => _source.keys.cast<K>();
  V? remove(Object? key) => _source.remove(key) as V?;
  void clear() => _source.clear();
  Map<RK, RV> cast<RK, RV>() => CastMap<SK, SV, RK, RV>(_source);
}

/// Fills a new map as the constructors named `from`, `fromIterable` and `fromIterables` do.
extension MapFilling<K, V> on Map<K, V> {
  void fillFrom(Map<dynamic, dynamic> other) {
    for (final entry in other.entries) {
      this[entry.key as K] = entry.value as V;
    }
  }

  void fillFromIterable(
    Iterable<dynamic> items,
    K Function(dynamic)? key,
    V Function(dynamic)? value,
  ) {
    for (final item in items) {
      this[key == null ? item as K : key(item)] = value == null ? item as V : value(item);
    }
  }

  void fillFromIterables(Iterable<K> keys, Iterable<V> values) {
    final keyList = keys.toList();
    final valueList = values.toList();
    if (keyList.length != valueList.length) {
      throw ArgumentError('Iterables do not have same length.');
    }
    for (var i = 0; i < keyList.length; i++) {
      this[keyList[i]] = valueList[i];
    }
  }
}
