const JsonCodec json = JsonCodec();

String jsonEncode(Object? object, {Object? Function(Object? nonEncodable)? toEncodable}) =>
    JsonEncoder(toEncodable).convert(object);

dynamic jsonDecode(String source, {Object? Function(Object? key, Object? value)? reviver}) =>
    JsonDecoder(reviver).convert(source);

final class JsonCodec extends Codec<Object?, String> {
  final Object? Function(Object? key, Object? value)? _reviver;
  final Object? Function(dynamic object)? _toEncodable;

  const JsonCodec({
    Object? Function(Object? key, Object? value)? reviver,
    Object? Function(dynamic object)? toEncodable,
  }) : _reviver = reviver,
       _toEncodable = toEncodable;

  JsonCodec.withReviver(dynamic Function(Object? key, Object? value) reviver)
    : this(reviver: reviver);

  JsonEncoder get encoder => JsonEncoder(_toEncodable);
  JsonDecoder get decoder => JsonDecoder(_reviver);

  String encode(Object? value, {Object? Function(dynamic object)? toEncodable}) =>
      JsonEncoder(toEncodable ?? _toEncodable).convert(value);
  dynamic decode(String source, {Object? Function(Object? key, Object? value)? reviver}) =>
      JsonDecoder(reviver ?? _reviver).convert(source);
}

class JsonUnsupportedObjectError extends Error {
  final Object? unsupportedObject;
  final Object? cause;
  final String? partialResult;

  JsonUnsupportedObjectError(this.unsupportedObject, {this.cause, this.partialResult});

  String toString() {
    final fault = cause == null
        ? 'did not return an encodable object'
        : 'to an encodable object failed';
    return 'Converting object $fault: ${Error.safeToString(unsupportedObject)}';
  }
}

class JsonCyclicError extends JsonUnsupportedObjectError {
  JsonCyclicError(Object? object) : super(object);

  String toString() => 'Cyclic error in JSON stringify';
}

final class JsonEncoder extends Converter<Object?, String> {
  final String? indent;
  final Object? Function(dynamic object)? _toEncodable;

  const JsonEncoder([Object? Function(dynamic object)? toEncodable])
    : this.withIndent(null, toEncodable);
  const JsonEncoder.withIndent(this.indent, [Object? Function(dynamic object)? toEncodable])
    : _toEncodable = toEncodable;

  String convert(Object? object) => _write(object, []);

  /// [path] holds the collections and converted objects that are being written.
  String _write(Object? value, List<Object?> path) {
    if (path.any((outer) => identical(outer, value))) throw JsonCyclicError(value);
    final direct = _writeDirectly(value, path);
    if (direct != null) return direct;
    final String? converted;
    try {
      final dynamic original = value;
      converted = _writeDirectly(_toEncodable == null ? original.toJson() : _toEncodable(value), [
        ...path,
        value,
      ]);
    } catch (cause) {
      throw JsonUnsupportedObjectError(value, cause: cause);
    }
    return converted ?? (throw JsonUnsupportedObjectError(value));
  }

  String? _writeDirectly(Object? value, List<Object?> path) {
    final inner = [...path, value];
    return switch (value) {
      null || bool() || String() || num(isFinite: true) => Error.safeToString(value),
      List() => _enclose('[', [for (final item in value) _write(item, inner)], ']'),
      Map() when value.keys.every((key) => key is String) => _enclose('{', [
        for (final MapEntry(:key, value: item) in value.entries)
          '${Error.safeToString(key)}:${indent == null ? '' : ' '}${_write(item, inner)}',
      ], '}'),
      _ => null,
    };
  }

  String _enclose(String open, List<String> items, String close) {
    if (indent == null || items.isEmpty) return '$open${items.join(',')}$close';
    return '${'$open\n${items.join(',\n')}'.replaceAll('\n', '\n$indent')}\n$close';
  }
}

final class JsonDecoder extends Converter<String, Object?> {
  final Object? Function(Object? key, Object? value)? _reviver;

  const JsonDecoder([Object? Function(Object? key, Object? value)? reviver]) : _reviver = reviver;

  dynamic convert(String input) => _JsonReader(input, _reviver ?? (_, value) => value).readAll();
}

final class _JsonReader {
  static final RegExp _digits = RegExp(r'-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?');
  static final RegExp _hex = RegExp('[0-9A-Fa-f]{4}');

  final String _text;
  final Object? Function(Object? key, Object? value) _revive;
  int _at = 0;

  _JsonReader(this._text, this._revive);

  Object? readAll() {
    final value = _value();
    _skipSpace();
    return _at < _text.length ? _fail() : _revive(null, value);
  }

  Never _fail([String? fault]) {
    final unexpected = _at < _text.length ? 'Unexpected character' : 'Unexpected end of input';
    throw FormatException(fault ?? unexpected, _text, _at);
  }

  void _skipSpace() {
    while (_at < _text.length && ' \t\r\n'.contains(_text[_at])) {
      _at++;
    }
  }

  bool _accept(String token) {
    _skipSpace();
    final found = _text.startsWith(token, _at);
    if (found) _at += token.length;
    return found;
  }

  void _expect(String token) {
    if (!_accept(token)) _fail();
  }

  void _items(String close, void Function() readItem) {
    if (_accept(close)) return;
    do {
      readItem();
    } while (_accept(','));
    _expect(close);
  }

  Object? _value() {
    if (_accept('"')) return _string();
    if (_accept('[')) {
      final list = <dynamic>[];
      _items(']', () => list.add(_revive(list.length, _value())));
      return list;
    }
    if (_accept('{')) {
      final map = <String, dynamic>{};
      _items('}', () {
        _expect('"');
        final key = _string();
        _expect(':');
        map[key] = _revive(key, _value());
      });
      return map;
    }
    for (final literal in const [true, false, null]) {
      if (_accept('$literal')) return literal;
    }
    final number = _digits.matchAsPrefix(_text, _at) ?? _fail();
    _at = number.end;
    return num.parse(number[0]!);
  }

  String _string() {
    final buffer = StringBuffer();
    for (var character = _next(); character != '"'; character = _next()) {
      buffer.write(character == r'\' ? _escape() : character);
    }
    return '$buffer';
  }

  String _next() {
    if (_at == _text.length) _fail('Unterminated string');
    if (_text.codeUnitAt(_at) < 32) _fail('Control character in string');
    return _text[_at++];
  }

  String _escape() {
    final letter = _next();
    if (letter == 'u') {
      final code = _hex.matchAsPrefix(_text, _at) ?? _fail('Invalid hex digit');
      _at = code.end;
      return String.fromCharCode(int.parse(code[0]!, radix: 16));
    }
    final index = r'"\/bfnrt'.indexOf(letter);
    return index < 0 ? _fail('Unrecognized string escape') : '"\\/\b\f\n\r\t'[index];
  }
}
