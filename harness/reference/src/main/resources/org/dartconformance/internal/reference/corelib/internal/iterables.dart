import 'dart:math' show Random;

StateError noElement() => StateError('No element');

E fallback<E>(E Function()? orElse) => orElse == null ? throw noElement() : orElse();

external String joinStrings(List<String> strings, String separator);

/// False if the collection is being printed already.
external bool _beginPrinting(Object collection);
external void _endPrinting(Object collection);

/// Prints a collection, with an ellipsis in place of one that contains itself.
String printCollection(
  Object collection,
  String left,
  String right,
  Iterable<Object?> Function() items,
) {
  if (!_beginPrinting(collection)) return '$left...$right';
  try {
    return '$left${items().join(', ')}$right';
  } finally {
    _endPrinting(collection);
  }
}

/// The texts of an iterable's elements, cut to about one line. VM: where the cut falls.
///
/// The first three always stay, and so do the last two unless there are more than a hundred.
List<String> abridge(Iterable<Object?> iterable) {
  int width(Iterable<String> texts) => texts.fold(0, (sum, text) => sum + text.length + 2);
  final texts = [for (final element in iterable.take(101)) '$element'];
  if (texts.length <= 5 || width(texts) <= 80) return texts;
  final tail = ['...', if (texts.length <= 100) ...texts.sublist(texts.length - 2)];
  var kept = 3;
  while (width(texts.take(kept + 1)) + width(tail) <= 80) {
    kept++;
  }
  return texts.sublist(0, kept) + tail;
}

/// An iterator whose function either calls [give] or returns false at the end.
final class StepIterator<E> implements Iterator<E> {
  bool Function(StepIterator<E> step)? _advance;
  E? _current;

  StepIterator(this._advance);

  E get current => _current as E;

  bool give(E element) {
    _current = element;
    return true;
  }

  bool moveNext() {
    if (_advance?.call(this) ?? false) return true;
    _advance = null;
    _current = null;
    return false;
  }
}

/// An iterable that calls [begin] for the stepping function of each new iterator.
Iterable<E> steppedIterable<E>(bool Function(StepIterator<E> step) Function() begin) {
  return LazyIterable<E>(() => StepIterator<E>(begin()));
}

final class LazyIterable<E> extends Iterable<E> {
  final Iterator<E> Function() _create;

  LazyIterable(this._create);

  Iterator<E> get iterator => _create();
}

final class EmptyIterable<E> extends Iterable<E> {
  const EmptyIterable();

  Iterator<E> get iterator => StepIterator<E>(null);
}

/// Converts only the elements that are asked for.
final class MappedIterable<S, T> extends Iterable<T> {
  final Iterable<S> _source;
  final T Function(S) _convert;

  MappedIterable(this._source, this._convert);

  Iterator<T> get iterator {
    final source = _source.iterator;
    return StepIterator<T>((step) => source.moveNext() && step.give(_convert(source.current)));
  }

  int get length => _source.length;
  bool get isEmpty => _source.isEmpty;
  T get last => _convert(_source.last);
  T get single => _convert(_source.single);
  T elementAt(int index) => _convert(_source.elementAt(index));

  Iterable<T> skip(int count) =>
      isIndexed(this) ? MappedIterable<S, T>(_source.skip(count), _convert) : super.skip(count);

  Iterable<T> take(int count) => MappedIterable<S, T>(_source.take(count), _convert);

  T lastWhere(bool Function(T element) test, {T Function()? orElse}) {
    if (!isIndexed(this)) return super.lastWhere(test, orElse: orElse);
    final backwards = IndexedView<T>(() => length, (index) => elementAt(length - 1 - index));
    return backwards.firstWhere(test, orElse: orElse);
  }
}

/// Whether `length` and `elementAt` work without iterating, as they do for a list.
bool isIndexed(Iterable<Object?> iterable) =>
    iterable is MappedIterable<Object?, Object?>
        ? isIndexed(iterable._source)
        : iterable is List<Object?> || iterable is IndexedView<Object?>;

final class JoinedIterable<E> extends Iterable<E> {
  final Iterable<E> _first;
  final Iterable<E> _second;

  JoinedIterable(this._first, this._second);

  Iterator<E> get iterator => [_first, _second].expand<E>((part) => part).iterator;
  int get length => _first.length + _second.length;
}

/// A live view of anything that has a length and elements by index.
final class IndexedView<E> extends Iterable<E> {
  final int Function() _length;
  final E Function(int) _at;

  IndexedView(this._length, this._at);

  Iterator<E> get iterator => IndexIterator<E>(this);
  int get length => _length();
  bool get isEmpty => length == 0;
  E get last => isEmpty ? throw noElement() : _at(length - 1);
  E elementAt(int index) => _at(IndexError.check(index, length, indexable: this));

  Iterable<E> take(int count) {
    RangeError.checkNotNegative(count, 'count');
    return IndexedView<E>(() => length < count ? length : count, _at);
  }

  Iterable<E> skip(int count) {
    RangeError.checkNotNegative(count, 'count');
    return IndexedView<E>(() => length < count ? 0 : length - count, (index) => _at(index + count));
  }
}

final class IndexIterator<E> implements Iterator<E> {
  final Iterable<E> _source;
  final int _length;
  int _next = 0;
  E? _current;

  IndexIterator(this._source) : _length = _source.length;

  E get current => _current as E;

  bool moveNext() {
    if (_source.length != _length) throw ConcurrentModificationError(_source);
    final hasNext = _next < _length;
    _current = hasNext ? _source.elementAt(_next++) : null;
    return hasNext;
  }
}
