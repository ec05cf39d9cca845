abstract interface class List<E> implements Iterable<E> {
  external factory List.filled(int length, E fill, {bool growable = false});

  factory List.empty({bool growable = false}) => _seal<E>(<E>[], growable);
  factory List.of(Iterable<E> elements, {bool growable = true}) =>
      _seal<E>(<E>[...elements], growable);

  factory List.from(Iterable<dynamic> elements, {bool growable = true}) {
    return _seal<E>(<E>[for (final E element in elements) element], growable);
  }

  factory List.generate(int length, E Function(int index) generator, {bool growable = true}) {
    RangeError.checkNotNegative(length, 'length');
    return _seal<E>(<E>[for (var i = 0; i < length; i++) generator(i)], growable);
  }

  factory List.unmodifiable(Iterable<dynamic> elements) => _freeze<E>(List<E>.from(elements));

  static List<T> castFrom<S, T>(List<S> source) => CastList<S, T>(source);

  static void copyRange<T>(List<T> target, int at, List<T> source, [int? start, int? end]) {
    final elements = source.sublist(start ?? 0, end);
    target.setRange(at, at + elements.length, elements);
  }

  static void writeIterable<T>(List<T> target, int at, Iterable<T> source) {
    target.setAll(at, source);
  }

  List<R> cast<R>();
  E operator [](int index);
  void operator []=(int index, E value);
  set first(E value);
  set last(E value);
  int get length;
  set length(int newLength);
  void add(E value);
  void addAll(Iterable<E> iterable);
  Iterable<E> get reversed;
  void sort([int Function(E a, E b)? compare]);
  void shuffle([Random? random]);
  int indexOf(E element, [int start = 0]);
  int indexWhere(bool Function(E element) test, [int start = 0]);
  int lastIndexWhere(bool Function(E element) test, [int? start]);
  int lastIndexOf(E element, [int? start]);
  void clear();
  void insert(int index, E element);
  void insertAll(int index, Iterable<E> iterable);
  void setAll(int index, Iterable<E> iterable);
  bool remove(Object? value);
  E removeAt(int index);
  E removeLast();
  void removeWhere(bool Function(E element) test);
  void retainWhere(bool Function(E element) test);
  List<E> operator +(List<E> other);
  List<E> sublist(int start, [int? end]);
  Iterable<E> getRange(int start, int end);
  void setRange(int start, int end, Iterable<E> iterable, [int skipCount = 0]);
  void removeRange(int start, int end);
  void fillRange(int start, int end, [E? fillValue]);
  void replaceRange(int start, int end, Iterable<E> replacements);
  Map<int, E> asMap();
}

/// Turns a new list into a fixed-length one without copying, unless [growable] is true.
external List<E> _seal<E>(List<E> list, bool growable);

/// Turns a new list into an unmodifiable one without copying.
external List<E> _freeze<E>(List<E> list);

/// The class of every built-in list: growable, of fixed length or unmodifiable.
final class _List<E> extends ListBase<E> {
  external int get length;
  external set length(int newLength);
  external E operator [](int index);
  external void operator []=(int index, E value);
  external void add(E value);

  /// Replaces a valid range. [verb], such as "add to", goes into the error of a fixed-length list.
  external void _splice(String verb, int start, int end, List<E> elements);

  /// Throws unless the list can change its length or, if [verb] is empty, its elements.
  external void _demand(String verb);

  void addAll(Iterable<E> iterable) {
    _demand('add to');
    if (identical(iterable, this) && isNotEmpty) throw ConcurrentModificationError(this);
    final elements = <E>[...iterable];
    _splice('add to', length, length, elements);
  }

  void clear() => _splice('clear', 0, length, <E>[]);
  void insert(int index, E element) => insertAll(index, <E>[element]);

  void insertAll(int index, Iterable<E> iterable) {
    _demand('add to');
    RangeError.checkValueInInterval(index, 0, length);
    _splice('add to', index, index, <E>[...iterable]);
  }

  void replaceRange(int start, int end, Iterable<E> replacements) {
    _demand('remove from');
    RangeError.checkValidRange(start, end, length);
    _splice('remove from', start, end, <E>[...replacements]);
  }

  bool remove(Object? value) {
    _demand('remove from');
    return super.remove(value);
  }

  E removeAt(int index) {
    _demand('remove from');
    return super.removeAt(index);
  }

  E removeLast() => removeAt(length - 1);

  void retainWhere(bool Function(E element) test) {
    _demand('remove from');
    super.retainWhere(test);
  }

  set first(E value) {
    _demand('');
    super.first = value;
  }

  set last(E value) {
    _demand('');
    super.last = value;
  }

  void setRange(int start, int end, Iterable<E> iterable, [int skipCount = 0]) {
    _demand('');
    super.setRange(start, end, iterable, skipCount);
  }

  void sort([int Function(E a, E b)? compare]) {
    _demand('');
    super.sort(compare);
  }
}
