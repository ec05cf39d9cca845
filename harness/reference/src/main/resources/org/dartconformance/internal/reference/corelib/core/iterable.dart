abstract interface class Iterator<E> {
  bool moveNext();
  E get current;
}

abstract mixin class Iterable<E> {
  const Iterable();
  const factory Iterable.empty() = EmptyIterable<E>;

  factory Iterable.generate(int count, [E Function(int index)? generator]) {
    if (count > 0 && generator == null && 0 is! E) {
      throw ArgumentError(
        'Generator must be supplied or element type must allow integers',
        'generator',
      );
    }
    final E Function(int) elementAt = generator ?? (index) => index as E;
    return IndexedView<E>(() => count < 0 ? 0 : count, elementAt);
  }

  factory Iterable.withIterator(Iterator<E> Function() iteratorFactory) = LazyIterable<E>;

  static Iterable<T> castFrom<S, T>(Iterable<S> source) {
    return MappedIterable<S, T>(source, (element) => element as T);
  }

  static String iterableToShortString(
    Iterable<dynamic> iterable, [
    String leftDelimiter = '(',
    String rightDelimiter = ')',
  ]) {
    return printCollection(iterable, leftDelimiter, rightDelimiter, () => abridge(iterable));
  }

  static String iterableToFullString(
    Iterable<dynamic> iterable, [
    String leftDelimiter = '(',
    String rightDelimiter = ')',
  ]) {
    return printCollection(iterable, leftDelimiter, rightDelimiter, () => iterable);
  }

  Iterator<E> get iterator;

  Iterable<R> cast<R>() => castFrom<E, R>(this);
  Iterable<T> map<T>(T Function(E e) toElement) => MappedIterable<E, T>(this, toElement);
  Iterable<E> followedBy(Iterable<E> other) => JoinedIterable<E>(this, other);
  Iterable<T> whereType<T>() => where((element) => element is T).cast<T>();

  Iterable<E> where(bool Function(E element) test) {
    return steppedIterable<E>(() {
      final source = iterator;
      return (step) {
        while (source.moveNext()) {
          final element = source.current;
          if (test(element)) return step.give(element);
        }
        return false;
      };
    });
  }

  Iterable<T> expand<T>(Iterable<T> Function(E element) toElements) {
    return steppedIterable<T>(() {
      final source = iterator;
      var part = <T>[].iterator;
      return (step) {
        while (!part.moveNext()) {
          if (!source.moveNext()) return false;
          part = toElements(source.current).iterator;
        }
        return step.give(part.current);
      };
    });
  }

  Iterable<E> take(int count) {
    RangeError.checkNotNegative(count, 'count');
    return steppedIterable<E>(() {
      final source = iterator;
      var left = count;
      return (step) => left-- > 0 && source.moveNext() && step.give(source.current);
    });
  }

  Iterable<E> takeWhile(bool Function(E value) test) {
    return steppedIterable<E>(() {
      final source = iterator;
      return (step) => source.moveNext() && test(source.current) && step.give(source.current);
    });
  }

  Iterable<E> skip(int count) {
    RangeError.checkNotNegative(count, 'count');
    return LazyIterable<E>(() {
      final source = iterator;
      for (var skipped = 0; skipped < count && source.moveNext(); skipped++) {}
      return source;
    });
  }

  Iterable<E> skipWhile(bool Function(E value) test) {
    return LazyIterable<E>(() {
      var skipping = true;
      return where((element) => !(skipping = skipping && test(element))).iterator;
    });
  }

  bool contains(Object? element) => any((candidate) => candidate == element);
  bool every(bool Function(E element) test) => !any((element) => !test(element));

  bool any(bool Function(E element) test) {
    for (final element in this) {
      if (test(element)) return true;
    }
    return false;
  }

  void forEach(void Function(E element) action) {
    for (final element in this) {
      action(element);
    }
  }

  E reduce(E Function(E value, E element) combine) {
    final source = iterator;
    var result = source.moveNext() ? source.current : throw noElement();
    while (source.moveNext()) {
      result = combine(result, source.current);
    }
    return result;
  }

  T fold<T>(T initialValue, T Function(T previousValue, E element) combine) {
    var result = initialValue;
    for (final element in this) {
      result = combine(result, element);
    }
    return result;
  }

  String join([String separator = '']) {
    return joinStrings([for (final element in this) '$element'], separator);
  }

  List<E> toList({bool growable = true}) => List<E>.of(this, growable: growable);
  Set<E> toSet() => <E>{...this};

  int get length {
    var count = 0;
    for (final source = iterator; source.moveNext();) {
      count++;
    }
    return count;
  }

  bool get isEmpty => !iterator.moveNext();
  bool get isNotEmpty => !isEmpty;

  E get first {
    final source = iterator;
    return source.moveNext() ? source.current : throw noElement();
  }

  E get last => reduce((_, element) => element);
  E get single => singleWhere((_) => true);

  E firstWhere(bool Function(E element) test, {E Function()? orElse}) {
    for (final element in this) {
      if (test(element)) return element;
    }
    return fallback<E>(orElse);
  }

  E lastWhere(bool Function(E element) test, {E Function()? orElse}) {
    final matches = where(test).toList();
    return matches.isEmpty ? fallback<E>(orElse) : matches.last;
  }

  E singleWhere(bool Function(E element) test, {E Function()? orElse}) {
    final matches = where(test).take(2).toList();
    if (matches.length > 1) throw StateError('Too many elements');
    return matches.isEmpty ? fallback<E>(orElse) : matches[0];
  }

  E elementAt(int index) {
    RangeError.checkNotNegative(index, 'index');
    var seen = 0;
    for (final source = iterator; source.moveNext(); seen++) {
      if (seen == index) return source.current;
    }
    throw IndexError.withLength(index, seen, indexable: this, name: 'index');
  }

  String toString() => iterableToShortString(this);
}

extension NullableIterableExtensions<T extends Object> on Iterable<T?> {
  Iterable<T> get nonNulls => whereType<T>();
}

extension IterableExtensions<T> on Iterable<T> {
  Iterable<(int, T)> get indexed {
    if (isIndexed(this)) return IndexedView(() => length, (index) => (index, elementAt(index)));
    return steppedIterable<(int, T)>(() {
      final source = iterator;
      var index = 0;
      return (step) => source.moveNext() && step.give((index++, source.current));
    });
  }

  T? get firstOrNull => elementAtOrNull(0);
  
  T? get lastOrNull {
    if (isIndexed(this)) return isEmpty ? null : last;
    return fold<T?>(null, (_, element) => element);
  }

  T? get singleOrNull {
    final elements = take(2).toList();
    return elements.length == 1 ? elements[0] : null;
  }

  T? elementAtOrNull(int index) {
    final source = skip(RangeError.checkNotNegative(index, 'index')).iterator;
    return source.moveNext() ? source.current : null;
  }
}
