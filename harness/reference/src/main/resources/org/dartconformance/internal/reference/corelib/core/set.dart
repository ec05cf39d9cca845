abstract interface class Set<E> implements Iterable<E> {
  factory Set() => <E>{};
  factory Set.identity() = LinkedHashSet<E>.identity;
  factory Set.from(Iterable<dynamic> elements) = LinkedHashSet<E>.from;
  factory Set.of(Iterable<E> elements) = LinkedHashSet<E>.of;
  factory Set.unmodifiable(Iterable<E> elements) => UnmodifiableSetView<E>(<E>{...elements});

  static Set<T> castFrom<S, T>(Set<S> source, {Set<R> Function<R>()? newSet}) =>
      CastSet<S, T>(source);

  Set<R> cast<R>();
  bool contains(Object? value);
  bool add(E value);
  void addAll(Iterable<E> elements);
  bool remove(Object? value);
  E? lookup(Object? object);
  void removeAll(Iterable<Object?> elements);
  void retainAll(Iterable<Object?> elements);
  void removeWhere(bool Function(E element) test);
  void retainWhere(bool Function(E element) test);
  bool containsAll(Iterable<Object?> other);
  Set<E> intersection(Set<Object?> other);
  Set<E> union(Set<E> other);
  Set<E> difference(Set<Object?> other);
  void clear();
}

final class _Set<E> extends TableSet<E> {
  _Set() : super(HashTable<E, Null>(null, null));
}

final class _ConstSet<E> extends TableSet<E> with UnmodifiableSet<E> {
  _ConstSet(HashTable<E, Null> table) : super(table);
}

Set<E> _constantSet<E>(List<Object?> elements) {
  final table = HashTable<E, Null>(null, null);
  for (final element in elements) {
    table.put(element as E, null);
  }
  return _ConstSet<E>(table);
}
