import 'dart:collection';

final class Uint8List extends ListBase<int> {
  static const int bytesPerElement = 1;

  /// A fixed-length list, so a change of length throws the right error.
  final List<int> _bytes;

  Uint8List._(this._bytes);

  factory Uint8List(int length) => Uint8List._(List<int>.filled(length, 0));
  factory Uint8List.fromList(List<int> elements) =>
      Uint8List(elements.length)..setAll(0, elements);

  int get length => _bytes.length;
  set length(int newLength) => _bytes.length = newLength;
  int operator [](int index) => _bytes[index];
  void operator []=(int index, int value) => _bytes[index] = value & 0xFF;
  Uint8List sublist(int start, [int? end]) => Uint8List.fromList(_bytes.sublist(start, end));

  void add(int value) => _bytes.add(value);
  void addAll(Iterable<int> iterable) => _bytes.addAll(iterable);
  void insertAll(int index, Iterable<int> iterable) => _bytes.insertAll(index, iterable);
  void clear() => _bytes.clear();
  bool remove(Object? element) => _bytes.remove(element);
  int removeAt(int index) => _bytes.removeAt(index);
  int removeLast() => _bytes.removeLast();

  void replaceRange(int start, int end, Iterable<int> replacements) =>
      _bytes.replaceRange(start, end, replacements);
}
