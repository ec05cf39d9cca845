abstract interface class Map<K, V> {
  factory Map() => <K, V>{};
  factory Map.from(Map<dynamic, dynamic> other) = LinkedHashMap<K, V>.from;
  factory Map.of(Map<K, V> other) = LinkedHashMap<K, V>.of;
  factory Map.identity() = LinkedHashMap<K, V>.identity;
  factory Map.fromIterable(
    Iterable<dynamic> iterable, {
    K Function(dynamic element)? key,
    V Function(dynamic element)? value,
  }) = LinkedHashMap<K, V>.fromIterable;
  factory Map.fromIterables(Iterable<K> keys, Iterable<V> values) =
      LinkedHashMap<K, V>.fromIterables;
  factory Map.fromEntries(Iterable<MapEntry<K, V>> entries) => <K, V>{}..addEntries(entries);
  factory Map.unmodifiable(Map<dynamic, dynamic> other) =>
      UnmodifiableMapView<K, V>(Map<K, V>.from(other));

  static Map<K2, V2> castFrom<K, V, K2, V2>(Map<K, V> source) => CastMap<K, V, K2, V2>(source);

  Map<RK, RV> cast<RK, RV>();
  bool containsValue(Object? value);
  bool containsKey(Object? key);
  V? operator [](Object? key);
  void operator []=(K key, V value);
  Iterable<MapEntry<K, V>> get entries;
  Map<K2, V2> map<K2, V2>(MapEntry<K2, V2> Function(K key, V value) convert);
  void addEntries(Iterable<MapEntry<K, V>> newEntries);
  V update(K key, V Function(V value) update, {V Function()? ifAbsent});
  void updateAll(V Function(K key, V value) update);
  void removeWhere(bool Function(K key, V value) test);
  V putIfAbsent(K key, V Function() ifAbsent);
  void addAll(Map<K, V> other);
  V? remove(Object? key);
  void clear();
  void forEach(void Function(K key, V value) action);
  Iterable<K> get keys;
  Iterable<V> get values;
  int get length;
  bool get isEmpty;
  bool get isNotEmpty;
}

final class MapEntry<K, V> {
  final K key;
  final V value;

  const factory MapEntry(K key, V value) = MapEntry<K, V>._;
  const MapEntry._(this.key, this.value);

  String toString() => 'MapEntry($key: $value)';
}

final class _Map<K, V> extends TableMap<K, V> {
  _Map() : super(HashTable<K, V>(null, null));
}

final class _ConstMap<K, V> extends TableMap<K, V> with UnmodifiableMap<K, V> {
  _ConstMap(HashTable<K, V> table) : super(table);
}

Map<K, V> _constantMap<K, V>(List<Object?> keysAndValues) {
  final table = HashTable<K, V>(null, null);
  for (var i = 0; i < keysAndValues.length; i += 2) {
    table.put(keysAndValues[i] as K, keysAndValues[i + 1] as V);
  }
  return _ConstMap<K, V>(table);
}
