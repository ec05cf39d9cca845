const Utf8Codec utf8 = Utf8Codec();
const int unicodeBomCharacterRune = 0xFEFF;
const int unicodeReplacementCharacterRune = 0xFFFD;

final class Utf8Codec extends Encoding {
  final bool _allowMalformed;

  const Utf8Codec({bool allowMalformed = false}) : _allowMalformed = allowMalformed;

  String get name => 'utf-8';
  Utf8Encoder get encoder => const Utf8Encoder();
  Utf8Decoder get decoder => Utf8Decoder(allowMalformed: _allowMalformed);
  Uint8List encode(String string) => encoder.convert(string);

  String decode(List<int> codeUnits, {bool? allowMalformed}) =>
      Utf8Decoder(allowMalformed: allowMalformed ?? _allowMalformed).convert(codeUnits);
}

bool _isSurrogate(int rune) => rune >= 0xD800 && rune <= 0xDFFF;

final class Utf8Encoder extends Converter<String, List<int>> {
  const Utf8Encoder();

  Uint8List convert(String string, [int start = 0, int? end]) => Uint8List.fromList([
    for (final rune in string.substring(start, end).runes)
      ..._bytesOf(_isSurrogate(rune) ? unicodeReplacementCharacterRune : rune),
  ]);

  static List<int> _bytesOf(int rune) {
    if (rune < 0x80) return [rune];
    final trailing = rune < 0x800 ? 1 : (rune < 0x10000 ? 2 : 3);
    return [
      (0xFF80 >> trailing) | (rune >> 6 * trailing),
      for (var i = trailing - 1; i >= 0; i--) 0x80 | (rune >> 6 * i) & 0x3F,
    ];
  }
}

final class Utf8Decoder extends Converter<List<int>, String> {
  final bool _allowMalformed;

  const Utf8Decoder({bool allowMalformed = false}) : _allowMalformed = allowMalformed;

  String convert(List<int> codeUnits, [int start = 0, int? end]) {
    final stop = RangeError.checkValidRange(start, end, codeUnits.length);
    final reader = _Utf8Reader(codeUnits, start, stop, _allowMalformed);
    final runes = [for (; reader.hasMore;) reader.nextRune()];
    return String.fromCharCodes(runes, runes.firstOrNull == unicodeBomCharacterRune ? 1 : 0);
  }
}

final class _Utf8Reader {
  final List<int> _bytes;
  final int _end;
  final bool _allowMalformed;
  int _at;

  _Utf8Reader(this._bytes, this._at, this._end, this._allowMalformed);

  bool get hasMore => _at < _end;

  int nextRune() {
    final lead = _bytes[_at++];
    if (lead < 0 || lead > 0xF4) return _malformed('Invalid UTF-8 byte', _at - 1);
    if (lead < 0x80) return lead;
    if (lead < 0xC0) return _malformed('Unexpected extension byte', _at - 1);
    if (lead < 0xC2) return _malformed('Invalid UTF-8 byte', _at - 1);
    final trailing = lead < 0xE0 ? 1 : (lead < 0xF0 ? 2 : 3);
    var rune = lead & (0x3F >> trailing);
    for (var i = 0; i < trailing; i++) {
      if (!hasMore) return _malformed('Unfinished UTF-8 octet sequence', _at);
      final byte = _bytes[_at];
      if (byte >> 6 != 2) return _malformed('Missing extension byte', _at);
      final fault = i == 0 ? _faultOfSecondByte(lead, byte) : null;
      if (fault != null) return _malformed(fault, _at);
      rune = rune << 6 | byte & 0x3F;
      _at++;
    }
    return rune;
  }

  static String? _faultOfSecondByte(int lead, int second) => switch ((lead, second)) {
    (0xE0, < 0xA0) || (0xF0, < 0x90) => 'Overlong encoding',
    (0xED, >= 0xA0) => 'Encoded surrogate',
    (0xF4, >= 0x90) => 'Out of unicode range',
    _ => null,
  };

  int _malformed(String fault, int offset) =>
      _allowMalformed
          ? unicodeReplacementCharacterRune
          : throw FormatException(fault, _bytes, offset);
}

