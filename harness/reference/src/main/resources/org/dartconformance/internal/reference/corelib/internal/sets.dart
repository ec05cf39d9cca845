abstract mixin class SetBase<E> implements Set<E> {
  const SetBase();

  static String setToString(Set<dynamic> set) => Iterable.iterableToFullString(set, '{', '}');

  // Repeated from Iterable, because a mixin class cannot extend it.
  Iterable<E> get _elements => LazyIterable<E>(() => iterator);
  E get first => _elements.first;
  E get last => _elements.last;
  E get single => _elements.single;
  E elementAt(int index) => _elements.elementAt(index);
  Iterable<E> followedBy(Iterable<E> other) => _elements.followedBy(other);
  Iterable<E> where(bool Function(E element) f) => _elements.where(f);
  Iterable<T> whereType<T>() => _elements.whereType<T>();
  Iterable<T> expand<T>(Iterable<T> Function(E element) f) => _elements.expand<T>(f);
  Iterable<E> take(int n) => _elements.take(n);
  Iterable<E> takeWhile(bool Function(E value) test) => _elements.takeWhile(test);
  Iterable<E> skip(int n) => _elements.skip(n);
  Iterable<E> skipWhile(bool Function(E value) test) => _elements.skipWhile(test);
  bool any(bool Function(E element) test) => _elements.any(test);
  bool every(bool Function(E element) f) => _elements.every(f);
  void forEach(void Function(E element) f) => _elements.forEach(f);
  E reduce(E Function(E value, E element) combine) => _elements.reduce(combine);
  T fold<T>(T initialValue, T Function(T previousValue, E element) combine) =>
      _elements.fold<T>(initialValue, combine);
  String join([String separator = '']) => _elements.join(separator);
  E firstWhere(bool Function(E value) test, {E Function()? orElse}) =>
      _elements.firstWhere(test, orElse: orElse);
  E lastWhere(bool Function(E value) test, {E Function()? orElse}) =>
      _elements.lastWhere(test, orElse: orElse);
  E singleWhere(bool Function(E value) test, {E Function()? orElse}) =>
      _elements.singleWhere(test, orElse: orElse);

  bool get isEmpty => length == 0;
  bool get isNotEmpty => length != 0;
  Iterable<T> map<T>(T Function(E element) f) => MappedIterable<E, T>(this, f);
  List<E> toList({bool growable = true}) => List<E>.of(this, growable: growable);
  Set<R> cast<R>() => CastSet<E, R>(this);
  String toString() => setToString(this);

  void clear() => removeAll(toList());
  void addAll(Iterable<E> elements) => elements.forEach(add);
  void removeAll(Iterable<Object?> elements) => elements.forEach(remove);
  void retainAll(Iterable<Object?> elements) => removeAll(toSet()..removeAll(elements));
  void removeWhere(bool Function(E element) test) => removeAll(where(test).toList());
  void retainWhere(bool Function(E element) test) => removeWhere((element) => !test(element));
  bool containsAll(Iterable<Object?> other) => other.every(contains);
  Set<E> union(Set<E> other) => toSet()..addAll(other);
  Set<E> intersection(Set<Object?> other) => toSet()..retainWhere(other.contains);
  Set<E> difference(Set<Object?> other) => toSet()..removeWhere(other.contains);
}

mixin UnmodifiableSet<E> implements Set<E> {
  Never _refuse() => throw UnsupportedError('Cannot change an unmodifiable set');

  bool add(E value) => _refuse();
  void addAll(Iterable<E> elements) => _refuse();
  bool remove(Object? value) => _refuse();
  void removeAll(Iterable<Object?> elements) => _refuse();
  void retainAll(Iterable<Object?> elements) => _refuse();
  void removeWhere(bool Function(E element) test) => _refuse();
  void retainWhere(bool Function(E element) test) => _refuse();
  void clear() => _refuse();
}

class UnmodifiableSetView<E> extends SetBase<E> with UnmodifiableSet<E> {
  final Set<E> _source;

  UnmodifiableSetView(Set<E> source) : _source = source;

  Iterator<E> get iterator => _source.iterator;
  int get length => _source.length;
  bool contains(Object? element) => _source.contains(element);
  E? lookup(Object? element) => _source.lookup(element);
  Set<E> toSet() => _source.toSet();
}

final class CastSet<S, T> extends SetBase<T> {
  final Set<S> _source;

  CastSet(this._source);

  Iterator<T> get iterator => Iterable.castFrom<S, T>(_source).iterator;
  int get length => _source.length;
  bool contains(Object? value) => _source.contains(value);
  T? lookup(Object? object) => _source.lookup(object) as T?;
  bool add(T value) => _source.add(value as S);
  bool remove(Object? value) => _source.remove(value);
  Set<T> toSet() => <T>{...this};
  Set<R> cast<R>() => CastSet<S, R>(_source);
}
