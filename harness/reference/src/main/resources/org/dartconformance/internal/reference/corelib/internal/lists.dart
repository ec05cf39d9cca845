int compareNaturally(Object? a, Object? b) => (a as Comparable<dynamic>).compareTo(b);

/// A stable sort. VM: a short list is sorted by insertion, which shows in the calls of `compare`.
List<E> _sorted<E>(List<E> items, int Function(E a, E b) compare) {
  if (items.length <= 32) {
    for (var next = 1; next < items.length; next++) {
      final item = items[next];
      var place = next;
      for (; place > 0 && compare(items[place - 1], item) > 0; place--) {
        items[place] = items[place - 1];
      }
      items[place] = item;
    }
    return items;
  }
  final left = _sorted<E>(items.sublist(0, items.length ~/ 2), compare);
  final right = _sorted<E>(items.sublist(left.length), compare);
  var l = 0;
  var r = 0;
  while (l < left.length || r < right.length) {
    final takesRight = l == left.length || (r < right.length && compare(left[l], right[r]) > 0);
    items[l + r] = takesRight ? right[r++] : left[l++];
  }
  return items;
}

abstract mixin class ListBase<E> implements List<E> {
  const ListBase();

  static String listToString(List<Object?> list) => Iterable.iterableToFullString(list, '[', ']');

  Iterator<E> get iterator => IndexIterator<E>(this);
  E elementAt(int index) => this[index];
  bool get isEmpty => length == 0;
  bool get isNotEmpty => length != 0;
  E get first => this[_existing(0)];
  E get last => this[_existing(length - 1)];
  set first(E value) => this[_existing(0)] = value;
  set last(E value) => this[_existing(length - 1)] = value;
  int _existing(int index) => length == 0 ? throw noElement() : index;

  // Repeated from Iterable, because a mixin class cannot extend it.
  Iterable<E> get _elements => LazyIterable<E>(() => iterator);
  Iterable<E> get _view => IndexedView<E>(() => length, elementAt);
  E get single => _elements.single;
  Iterable<E> followedBy(Iterable<E> other) => JoinedIterable<E>(this, other);
  Iterable<E> where(bool Function(E element) test) => _elements.where(test);
  Iterable<T> whereType<T>() => _elements.whereType<T>();
  Iterable<T> expand<T>(Iterable<T> Function(E element) f) => _elements.expand<T>(f);
  Iterable<E> take(int count) => _view.take(RangeError.checkNotNegative(count, 'end'));
  Iterable<E> takeWhile(bool Function(E element) test) => _elements.takeWhile(test);
  Iterable<E> skip(int count) => _view.skip(count);
  Iterable<E> skipWhile(bool Function(E element) test) => _elements.skipWhile(test);
  bool contains(Object? element) => indexOf(element) >= 0;
  bool any(bool Function(E element) test) => _elements.any(test);
  bool every(bool Function(E element) test) => _elements.every(test);
  void forEach(void Function(E element) action) => _elements.forEach(action);
  E reduce(E Function(E previousValue, E element) combine) => _elements.reduce(combine);
  T fold<T>(T initialValue, T Function(T previousValue, E element) combine) =>
      _elements.fold<T>(initialValue, combine);
  String join([String separator = '']) => _elements.join(separator);
  E firstWhere(bool Function(E element) test, {E Function()? orElse}) =>
      _elements.firstWhere(test, orElse: orElse);
  E lastWhere(bool Function(E element) test, {E Function()? orElse}) =>
      reversed.firstWhere(test, orElse: orElse);
  E singleWhere(bool Function(E element) test, {E Function()? orElse}) =>
      _elements.singleWhere(test, orElse: orElse);

  Iterable<T> map<T>(T Function(E element) f) => MappedIterable<E, T>(this, f);
  List<E> toList({bool growable = true}) => List<E>.of(this, growable: growable);
  Set<E> toSet() => <E>{...this};
  List<R> cast<R>() => CastList<E, R>(this);
  Map<int, E> asMap() => _ListAsMap<E>(this);
  List<E> operator +(List<E> other) => <E>[...this, ...other];
  String toString() => listToString(this);

  Iterable<E> get reversed {
    return IndexedView<E>(() => length, (index) => this[length - 1 - index]);
  }

  List<E> sublist(int start, [int? end]) {
    final stop = RangeError.checkValidRange(start, end, length);
    return <E>[for (var i = start; i < stop; i++) this[i]];
  }

  Iterable<E> getRange(int start, int end) {
    RangeError.checkValidRange(start, end, length);
    return _view.take(end).skip(start);
  }

  int indexOf(Object? element, [int start = 0]) {
    return indexWhere((candidate) => candidate == element, start);
  }

  int lastIndexOf(Object? element, [int? start]) {
    return lastIndexWhere((candidate) => candidate == element, start);
  }

  int indexWhere(bool Function(E element) test, [int start = 0]) {
    for (var i = start < 0 ? 0 : start; i < length; i++) {
      if (test(this[i])) return i;
    }
    return -1;
  }

  int lastIndexWhere(bool Function(E element) test, [int? start]) {
    for (var i = start == null || start >= length ? length - 1 : start; i >= 0; i--) {
      if (test(this[i])) return i;
    }
    return -1;
  }

  void add(E element) {
    length += 1;
    this[length - 1] = element;
  }

  void addAll(Iterable<E> iterable) => iterable.toList().forEach(add);
  void insert(int index, E element) => insertAll(index, <E>[element]);
  void insertAll(int index, Iterable<E> iterable) => replaceRange(index, index, iterable);
  void removeRange(int start, int end) => replaceRange(start, end, <E>[]);
  void removeWhere(bool Function(E element) test) => retainWhere((element) => !test(element));
  void retainWhere(bool Function(E element) test) => replaceRange(0, length, <E>[...where(test)]);
  E removeLast() => removeAt(_existing(length - 1));

  void clear() {
    length = 0;
  }

  bool remove(Object? element) {
    final index = indexOf(element);
    if (index >= 0) removeAt(index);
    return index >= 0;
  }

  E removeAt(int index) {
    final element = this[index];
    removeRange(index, index + 1);
    return element;
  }

  void replaceRange(int start, int end, Iterable<E> newContents) {
    RangeError.checkValidRange(start, end, length);
    final rest = <E>[...newContents, ...sublist(end)];
    for (final (offset, element) in rest.indexed) {
      start + offset < length ? this[start + offset] = element : add(element);
    }
    if (length > start + rest.length) length = start + rest.length;
  }

  void setAll(int index, Iterable<E> iterable) {
    final elements = <E>[...iterable];
    setRange(index, index + elements.length, elements);
  }

  void setRange(int start, int end, Iterable<E> iterable, [int skipCount = 0]) {
    RangeError.checkValidRange(start, end, length);
    final elements = iterable.skip(skipCount).take(end - start).toList();
    if (elements.length < end - start) throw StateError('Too few elements');
    for (var i = start; i < end; i++) {
      this[i] = elements[i - start];
    }
  }

  void fillRange(int start, int end, [E? fill]) {
    RangeError.checkValidRange(start, end, length);
    setAll(start, List<E>.filled(end - start, fill as E));
  }

  void sort([int Function(E a, E b)? compare]) {
    setAll(0, _sorted<E>(toList(), compare ?? compareNaturally));
  }

  void shuffle([Random? random]) {
    final source = random ?? Random();
    final pool = toList();
    setAll(0, <E>[for (var left = length; left > 0; left--) pool.removeAt(source.nextInt(left))]);
  }
}

final class CastList<S, T> extends ListBase<T> {
  final List<S> _source;

  CastList(this._source);

  int get length => _source.length;
  set length(int newLength) => _source.length = newLength;
  T operator [](int index) => _source[index] as T;
  void operator []=(int index, T value) => _source[index] = value as S;
  void add(T element) => _source.add(element as S);
  List<R> cast<R>() => CastList<S, R>(_source);
}

final class _ListAsMap<E> extends UnmodifiableMapBase<int, E> {
  final List<E> _list;

  _ListAsMap(this._list);

  Iterable<int> get keys => IndexedView<int>(() => _list.length, (index) => index);
  bool containsKey(Object? key) => key is int && key >= 0 && key < _list.length;
  E? operator [](Object? key) => containsKey(key) ? _list[key as int] : null;
}
