import 'dart:async';
import 'dart:typed_data';

abstract mixin class Codec<S, T> {
  const Codec();

  Converter<S, T> get encoder;
  Converter<T, S> get decoder;

  T encode(S input) => encoder.convert(input);
  S decode(T encoded) => decoder.convert(encoded);
  Codec<T, S> get inverted => _PairCodec<T, S>(decoder, encoder);

  Codec<S, R> fuse<R>(Codec<T, R> other) =>
      _PairCodec<S, R>(encoder.fuse<R>(other.encoder), other.decoder.fuse<S>(decoder));
}

final class _PairCodec<S, T> extends Codec<S, T> {
  final Converter<S, T> encoder;
  final Converter<T, S> decoder;

  _PairCodec(this.encoder, this.decoder);
}

/// Converts whole values. Conversion in chunks, and so of streams, is unsupported.
abstract mixin class Converter<S, T> implements StreamTransformerBase<S, T> {
  const Converter();

  static Converter<TS, TT> castFrom<SS, ST, TS, TT>(Converter<SS, ST> source) =>
      _FunctionConverter<TS, TT>((input) => source.convert(input as SS) as TT);

  T convert(S input);
  external Stream<T> bind(Stream<S> stream);
  Converter<RS, RT> cast<RS, RT>() => Converter.castFrom<S, T, RS, RT>(this);

  Converter<S, TT> fuse<TT>(Converter<T, TT> other) =>
      _FunctionConverter<S, TT>((input) => other.convert(convert(input)));
}

final class _FunctionConverter<S, T> extends Converter<S, T> {
  final T Function(S) _convert;

  _FunctionConverter(this._convert);

  T convert(S input) => _convert(input);
}

abstract class Encoding extends Codec<String, List<int>> {
  const Encoding();

  String get name;
}

final class LineSplitter extends StreamTransformerBase<String, String> {
  const LineSplitter();

  static Iterable<String> split(String lines, [int start = 0, int? end]) =>
      const LineSplitter().convert(lines.substring(start, end)).map((line) => line);

  List<String> convert(String data) {
    final lines = data.split(RegExp('\r\n|\r|\n'));
    return <String>[...lines.last.isEmpty ? lines.take(lines.length - 1) : lines];
  }

  external Stream<String> bind(Stream<String> stream);
}

