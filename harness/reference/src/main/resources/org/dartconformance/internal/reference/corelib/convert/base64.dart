const Base64Codec base64 = Base64Codec();
const Base64Codec base64Url = Base64Codec.urlSafe();

String base64Encode(List<int> bytes) => base64.encode(bytes);
String base64UrlEncode(List<int> bytes) => base64Url.encode(bytes);
Uint8List base64Decode(String source) => base64.decode(source);

const String _alphanumerics = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

final class Base64Codec extends Codec<List<int>, String> {
  final Base64Encoder encoder;

  const Base64Codec() : encoder = const Base64Encoder();
  const Base64Codec.urlSafe() : encoder = const Base64Encoder.urlSafe();

  Base64Decoder get decoder => const Base64Decoder();
  Uint8List decode(String encoded) => decoder.convert(encoded);
}

final class Base64Encoder extends Converter<List<int>, String> {
  final String _digits;

  const Base64Encoder() : _digits = '$_alphanumerics+/';
  const Base64Encoder.urlSafe() : _digits = '$_alphanumerics-_';

  String convert(List<int> input) {
    final text = StringBuffer();
    var bits = 0;
    var count = 0;
    for (final (index, byte) in input.indexed) {
      if (byte >> 8 != 0) {
        final fault = 'Not a byte value at index $index: 0x${byte.toRadixString(16)}';
        throw ArgumentError.value(input, fault);
      }
      bits = bits << 8 | byte;
      for (count += 8; count >= 6; count -= 6) {
        text.write(_digits[bits >> count - 6 & 0x3F]);
      }
    }
    if (count > 0) text.write(_digits[bits << 6 - count & 0x3F]);
    return '$text${'=' * (-text.length % 4)}';
  }
}

final class Base64Decoder extends Converter<String, List<int>> {
  const Base64Decoder();

  Uint8List convert(String input, [int start = 0, int? end]) {
    final stop = RangeError.checkValidRange(start, end, input.length);
    final bytes = <int>[];
    var bits = 0;
    var count = 0;
    var at = start;
    for (; at < stop && input[at] != '=' && input[at] != '%'; at++) {
      bits = bits << 6 | _valueAt(input, at);
      count += 6;
      if (count >= 8) bytes.add(bits >> (count -= 8));
    }
    if (at == stop && count > 0) {
      throw FormatException('Invalid length, must be multiple of four', input, at);
    }
    final isClean = count < 6 && bits & (1 << count) - 1 == 0;
    if (!isClean || input.substring(at, stop) != '=' * (count ~/ 2)) _decodeIrregularPadding();
    return Uint8List.fromList(bytes);
  }

  static int _valueAt(String input, int at) {
    final value = '$_alphanumerics+/-_'.indexOf(input[at]);
    if (value < 0) throw FormatException('Invalid character', input, at);
    return value < 64 ? value : value - 2;
  }

  /// Unsupported.
  external static void _decodeIrregularPadding();
}

