class Error {
  StackTrace? _stackTrace;

  Error();

  external static String safeToString(Object? object);
  external static Never throwWithStackTrace(Object error, StackTrace stackTrace);

  StackTrace? get stackTrace => _stackTrace;
}

String _withDetail(String title, Object? detail) => detail == null ? title : '$title: $detail';

class AssertionError extends Error {
  final Object? message;

  AssertionError([this.message]);

  String toString() {
    return _withDetail('Assertion failed', message == null ? null : Error.safeToString(message));
  }
}

/// What a failed `assert` throws. The VM's text also has the place and source of the condition.
final class _AssertionError extends AssertionError {
  _AssertionError(super.message);

  String toString() {
    final detail = message;
    if (detail == null) return 'Failed assertion: is not true.';
    return 'Failed assertion: ${detail is String ? detail : Error.safeToString(detail)}';
  }
}

class TypeError extends Error {}

final class _TypeError extends TypeError {
  final String _message;

  _TypeError(this._message);

  String toString() => _message;
}

Error _lateError(String message) => LateError(message);

class NoSuchMethodError extends Error {
  final String _message;

  NoSuchMethodError._(this._message);

  factory NoSuchMethodError.withInvocation(Object? receiver, Invocation invocation) {
    final kind = invocation.isMethod ? 'method' : (invocation.isGetter ? 'getter' : 'setter');
    final name = _symbolName(invocation.memberName);
    return NoSuchMethodError._("Class '${receiver.runtimeType}' has no instance $kind '$name'.");
  }

  String toString() => 'NoSuchMethodError: $_message';
}

external String _symbolName(Symbol symbol);

class ArgumentError extends Error {
  final dynamic invalidValue;
  final String? name;
  final dynamic message;
  final bool _showsValue;

  ArgumentError([this.message, this.name]) : invalidValue = null, _showsValue = false;
  ArgumentError.value(dynamic value, [this.name, this.message])
    : invalidValue = value,
      _showsValue = true;
  ArgumentError.notNull([String? name]) : this('Must not be null', name);

  static T checkNotNull<T>(T? argument, [String? name]) =>
      argument ?? (throw ArgumentError.notNull(name));

  String toString() => _format(_showsValue ? 'Invalid argument' : 'Invalid argument(s)', null);

  String _format(String title, String? limits) {
    return [
      name == null ? title : '$title ($name)',
      if (message != null) message,
      if (limits != null) limits,
      if (_showsValue) Error.safeToString(invalidValue),
    ].join(': ');
  }
}

class RangeError extends ArgumentError {
  final num? start;
  final num? end;

  RangeError(dynamic message) : start = null, end = null, super(message);
  RangeError.value(num value, [String? name, String? message])
    : start = null,
      end = null,
      super.value(value, name, message ?? 'Value not in range');
  RangeError.range(num invalidValue, int? minValue, int? maxValue, [String? name, String? message])
    : start = minValue,
      end = maxValue,
      super.value(invalidValue, name, message ?? 'Invalid value');
  factory RangeError.index(
    int index,
    dynamic indexable, [
    String? name,
    String? message,
    int? length,
  ]) = IndexError;

  num? get invalidValue => super.invalidValue as num?;

  static int checkValueInInterval(
    int value,
    int minValue,
    int maxValue, [
    String? name,
    String? message,
  ]) {
    if (minValue <= value && value <= maxValue) return value;
    throw RangeError.range(value, minValue, maxValue, name, message);
  }

  static int checkValidIndex(
    int index,
    dynamic indexable, [
    String? name,
    int? length,
    String? message,
  ]) {
    final limit = length ?? indexable.length as int;
    return IndexError.check(index, limit, indexable: indexable, name: name, message: message);
  }

  static int checkValidRange(
    int start,
    int? end,
    int length, [
    String? startName,
    String? endName,
    String? message,
  ]) {
    checkValueInInterval(start, 0, length, startName ?? 'start', message);
    return checkValueInInterval(end ?? length, start, length, endName ?? 'end', message);
  }

  static int checkNotNegative(int value, [String? name, String? message]) {
    if (value >= 0) return value;
    throw RangeError.range(value, 0, null, name ?? 'index', message);
  }

  String toString() {
    return _format('RangeError', switch ((start, end)) {
      (null, null) => null,
      (null, final high) => 'Not less than or equal to $high',
      (final low, null) => 'Not greater than or equal to $low',
      (final low?, final high?) when low > high => 'Valid value range is empty',
      (final low, final high) when low == high => 'Only valid value is $low',
      (final low, final high) => 'Not in inclusive range $low..$high',
    });
  }
}

class IndexError extends ArgumentError implements RangeError {
  final Object? indexable;
  final int length;

  IndexError(int invalidValue, dynamic indexable, [String? name, String? message, int? length])
    : this.withLength(
        invalidValue,
        length ?? indexable.length as int,
        indexable: indexable,
        name: name,
        message: message,
      );
  IndexError.withLength(
    int invalidValue,
    this.length, {
    this.indexable,
    String? name,
    String? message,
  }) : super.value(invalidValue, name, message ?? 'Index out of range');

  static int check(int index, int length, {Object? indexable, String? name, String? message}) {
    if (0 <= index && index < length) return index;
    throw IndexError.withLength(
      index,
      length,
      indexable: indexable,
      name: name ?? 'index',
      message: message,
    );
  }

  int get invalidValue => super.invalidValue as int;
  int get start => 0;
  int get end => length - 1;

  String toString() {
    if (invalidValue < 0) return _format('RangeError', 'index must not be negative');
    final limits = length == 0 ? 'no indices are valid' : 'index should be less than $length';
    return _format('RangeError', limits);
  }
}

class UnsupportedError extends Error {
  final String? message;

  UnsupportedError(String this.message);

  String toString() => 'Unsupported operation: $message';
}

class UnimplementedError extends Error implements UnsupportedError {
  final String? message;

  UnimplementedError([this.message]);

  String toString() => _withDetail('UnimplementedError', message);
}

class StateError extends Error {
  final String message;

  StateError(this.message);

  String toString() => 'Bad state: $message';
}

class ConcurrentModificationError extends Error {
  final Object? modifiedObject;

  ConcurrentModificationError([this.modifiedObject]);

  String toString() {
    final detail = modifiedObject == null ? null : Error.safeToString(modifiedObject);
    return '${_withDetail('Concurrent modification during iteration', detail)}.';
  }
}

/// An error that is constant, and so cannot keep the trace of its first throw.
abstract class _TracelessError implements Error {
  const _TracelessError();

  StackTrace? get _stackTrace => null;
  set _stackTrace(StackTrace? trace) {}
  StackTrace? get stackTrace => null;
}

final class OutOfMemoryError extends _TracelessError {
  const OutOfMemoryError();

  String toString() => 'Out of Memory';
}

final class StackOverflowError extends _TracelessError {
  const StackOverflowError();

  String toString() => 'Stack Overflow';
}

abstract interface class Exception {
  factory Exception([dynamic message]) => _Exception(message);
}

final class _Exception implements Exception {
  final dynamic message;

  _Exception(this.message);

  String toString() => _withDetail('Exception', message);
}

class FormatException implements Exception {
  final String message;
  final dynamic source;
  final int? offset;

  const FormatException([this.message = '', this.source, this.offset]);

  String toString() {
    final title = _withDetail('FormatException', message.isEmpty ? null : message);
    final Object? text = source;
    final at = offset;
    if (text is! String) return at == null ? title : '$title (at offset $at)';
    if (at == null || at < 0 || at > text.length) {
      return '$title\n${text.length > 78 ? '${text.substring(0, 75)}...' : text}';
    }
    final linesBefore = text.substring(0, at).split('\n');
    final column = linesBefore.last.length;
    final line = linesBefore.length > 1 ? 'line ${linesBefore.length}, ' : '';
    final excerpt = text.substring(at - column).split('\n').first;
    return '$title (at ${line}character ${column + 1})\n$excerpt\n${' ' * column}^\n';
  }
}

class IntegerDivisionByZeroException extends _TracelessError
    implements Exception, UnsupportedError {
  const IntegerDivisionByZeroException();

  String? get message => 'Division resulted in non-finite value';
  String toString() => 'IntegerDivisionByZeroException';
}
