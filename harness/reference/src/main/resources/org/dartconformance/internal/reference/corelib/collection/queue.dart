abstract interface class Queue<E> implements Iterable<E> {
  factory Queue() = ListQueue<E>;
  factory Queue.from(Iterable<dynamic> elements) = ListQueue<E>.from;
  factory Queue.of(Iterable<E> elements) = ListQueue<E>.of;

  external static Queue<T> castFrom<S, T>(Queue<S> source);

  Queue<R> cast<R>();
  E removeFirst();
  E removeLast();
  void addFirst(E value);
  void addLast(E value);
  void add(E value);
  bool remove(Object? value);
  void addAll(Iterable<E> iterable);
  void removeWhere(bool Function(E element) test);
  void retainWhere(bool Function(E element) test);
  void clear();
}

final class ListQueue<E> extends Iterable<E> implements Queue<E> {
  final List<E> _items = <E>[];
  int _version = 0;

  ListQueue([int? initialCapacity]);
  factory ListQueue.from(Iterable<dynamic> elements) => ListQueue.of(elements.cast<E>());
  factory ListQueue.of(Iterable<E> elements) => ListQueue()..addAll(elements);

  Iterator<E> get iterator {
    final expected = _version;
    var next = 0;
    return StepIterator<E>((step) {
      if (_version != expected) throw ConcurrentModificationError(this);
      return next < length && step.give(_items[next++]);
    });
  }

  /// The elements, for a caller that is about to add or remove some.
  List<E> get _changing {
    _version++;
    return _items;
  }

  int get length => _items.length;
  E get last => _items.last;
  E elementAt(int index) => _items[IndexError.check(index, length, indexable: this)];
  Queue<R> cast<R>() => Queue.castFrom<E, R>(this);
  E removeFirst() => length == 0 ? throw noElement() : _changing.removeAt(0);
  E removeLast() => length == 0 ? throw noElement() : _changing.removeLast();
  void addFirst(E value) => _changing.insert(0, value);
  void addLast(E value) => _changing.add(value);
  void add(E value) => _changing.add(value);
  bool remove(Object? value) => _changing.remove(value);
  void addAll(Iterable<E> elements) => _changing.addAll(elements);
  void removeWhere(bool Function(E element) test) => _changing.removeWhere(test);
  void retainWhere(bool Function(E element) test) => _changing.retainWhere(test);
  void clear() => _changing.clear();
  String toString() => Iterable.iterableToFullString(this, '{', '}');
}
