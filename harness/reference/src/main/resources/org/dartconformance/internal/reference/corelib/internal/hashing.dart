/// Entries in the order of their insertion, each in a numbered slot.
final class HashTable<K, V> {
  final bool Function(K, K)? _equals;
  final int Function(K)? _hash;
  final bool Function(dynamic)? _isValidKey;

  HashTable(this._equals, this._hash, [this._isValidKey]) {
    _initialize(_equals, _hash);
  }

  external void _initialize(Function? equals, Function? hash);
  external int _slotOf(Object? key);
  external int get length;

  /// Changes whenever a key is added or removed.
  external int get version;

  /// Sets the value of a key, and says whether the key is new.
  external bool put(K key, V value);
  external K keyAt(int slot);
  external V valueAt(int slot);
  external void removeAt(int slot);
  external void clear();

  /// The first slot in use after this one; -1 if there is none.
  external int slotAfter(int slot);

  /// The slot of a key; -1 if there is none.
  int find(Object? key) {
    final isPlain = _equals == null && _hash == null && _isValidKey == null;
    return isPlain || (_isValidKey?.call(key) ?? key is K) ? _slotOf(key) : -1;
  }

  HashTable<K, V> emptyCopy() => HashTable<K, V>(_equals, _hash, _isValidKey);

  /// Iterates over what [read] gives for each slot, while [owner] gains and loses no key.
  Iterator<T> iterate<T>(Object owner, T Function(int slot) read) {
    final expected = version;
    var slot = -1;
    return StepIterator<T>((step) {
      if (version != expected) throw ConcurrentModificationError(owner);
      slot = slotAfter(slot);
      return slot >= 0 && step.give(read(slot));
    });
  }
}

final class _TableView<T> extends Iterable<T> {
  final TableMap<Object?, Object?> _map;
  final T Function(int slot) _read;

  _TableView(this._map, this._read);

  Iterator<T> get iterator => _map._table.iterate<T>(_map, _read);
  int get length => _map.length;
}

final class _KeyView<K> extends _TableView<K> {
  _KeyView(super._map, super._read);

  bool contains(Object? element) => _map.containsKey(element);
}

base class TableMap<K, V> extends MapBase<K, V> implements LinkedHashMap<K, V> {
  final HashTable<K, V> _table;

  TableMap(this._table);

  int get length => _table.length;
  bool get isEmpty => _table.length == 0;
  bool containsKey(Object? key) => _table.find(key) >= 0;
  Iterable<K> get keys => _KeyView<K>(this, _table.keyAt);
  Iterable<V> get values => _TableView<V>(this, _table.valueAt);
  void clear() => _table.clear();

  Iterable<MapEntry<K, V>> get entries {
    return _TableView(this, (slot) => MapEntry<K, V>(_table.keyAt(slot), _table.valueAt(slot)));
  }

  V? operator [](Object? key) {
    final slot = _table.find(key);
    return slot < 0 ? null : _table.valueAt(slot);
  }

  void operator []=(K key, V value) {
    _table.put(key, value);
  }

  V? remove(Object? key) {
    final slot = _table.find(key);
    if (slot < 0) return null;
    final value = _table.valueAt(slot);
    _table.removeAt(slot);
    return value;
  }
}

base class TableSet<E> extends SetBase<E> implements LinkedHashSet<E> {
  final HashTable<E, Null> _table;

  TableSet(this._table);

  int get length => _table.length;
  Iterator<E> get iterator => _table.iterate<E>(this, _table.keyAt);
  bool contains(Object? value) => _table.find(value) >= 0;
  bool add(E value) => _table.put(value, null);
  void clear() => _table.clear();

  Set<E> toSet() {
    final isPlain = _table._equals == null && _table._hash == null;
    return (isPlain ? <E>{} : TableSet<E>(_table.emptyCopy()))..addAll(this);
  }

  E? lookup(Object? object) {
    final slot = _table.find(object);
    return slot < 0 ? null : _table.keyAt(slot);
  }

  bool remove(Object? value) {
    final slot = _table.find(value);
    if (slot >= 0) _table.removeAt(slot);
    return slot >= 0;
  }
}

abstract final class LinkedHashMap<K, V> implements Map<K, V> {
  factory LinkedHashMap({
    bool Function(K, K)? equals,
    int Function(K)? hashCode,
    bool Function(dynamic)? isValidKey,
  }) {
    if (equals == null && hashCode == null && isValidKey == null) {
      return <K, V>{} as LinkedHashMap<K, V>;
    }
    return TableMap<K, V>(HashTable<K, V>(equals, hashCode, isValidKey));
  }

  factory LinkedHashMap.identity() => LinkedHashMap(equals: identical, hashCode: identityHashCode);
  factory LinkedHashMap.from(Map<dynamic, dynamic> other) => LinkedHashMap()..fillFrom(other);
  factory LinkedHashMap.of(Map<K, V> other) => LinkedHashMap()..addAll(other);
  factory LinkedHashMap.fromIterable(
    Iterable<dynamic> iterable, {
    K Function(dynamic element)? key,
    V Function(dynamic element)? value,
  }) => LinkedHashMap()..fillFromIterable(iterable, key, value);
  factory LinkedHashMap.fromIterables(Iterable<K> keys, Iterable<V> values) =>
      LinkedHashMap()..fillFromIterables(keys, values);
  factory LinkedHashMap.fromEntries(Iterable<MapEntry<K, V>> entries) =>
      LinkedHashMap()..addEntries(entries);
}

abstract final class LinkedHashSet<E> implements Set<E> {
  factory LinkedHashSet({
    bool Function(E, E)? equals,
    int Function(E)? hashCode,
    bool Function(dynamic)? isValidKey,
  }) {
    if (equals == null && hashCode == null && isValidKey == null) return <E>{} as LinkedHashSet<E>;
    return TableSet<E>(HashTable<E, Null>(equals, hashCode, isValidKey));
  }

  factory LinkedHashSet.identity() => LinkedHashSet(equals: identical, hashCode: identityHashCode);
  factory LinkedHashSet.from(Iterable<dynamic> elements) => LinkedHashSet.of(elements.cast<E>());
  factory LinkedHashSet.of(Iterable<E> elements) => LinkedHashSet()..addAll(elements);
}
