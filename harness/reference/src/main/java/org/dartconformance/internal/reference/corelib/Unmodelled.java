package org.dartconformance.internal.reference.corelib;

import java.util.Map;
import java.util.Set;

/**
 * The names that the real platform has and the reference does not. A lookup that fails asks here
 * first, so that such a name is unknown and no error.
 *
 * <p>Most classes are declared whole, and a member that cannot run is {@code external} with no
 * native behind it.
 */
public final class Unmodelled {
  private static final Set<String> LIBRARIES =
      words(
          "cli concurrent developer ffi html indexed_db io isolate js js_interop "
              + "js_interop_unsafe js_util mirrors nativewrappers svg web_audio web_gl");

  private static final Map<String, Set<String>> TOP_LEVEL =
      Map.of(
          "dart:core",
          words("Finalizer UriData"),
          "dart:collection",
          words(
              "DoubleLinkedQueue DoubleLinkedQueueEntry HasNextIterator LinkedList "
                  + "LinkedListEntry"),
          "dart:convert",
          words(
              "AsciiCodec AsciiDecoder AsciiEncoder ByteConversionSink ByteConversionSinkBase "
                  + "ChunkedConversionSink ClosableStringSink HtmlEscape HtmlEscapeMode "
                  + "JsonUtf8Encoder Latin1Codec Latin1Decoder Latin1Encoder StringConversionSink "
                  + "StringConversionSinkBase StringConversionSinkMixin ascii htmlEscape latin1"),
          "dart:typed_data",
          words(
              "BytesBuilder "
                  + "ByteBuffer ByteData  Endian Float32List Float32x4 Float32x4List Float64List "
                  + "Float64x2 Float64x2List Int16List Int32List Int32x4 Int32x4List Int64List "
                  + "Int8List TypedData TypedDataList Uint16List Uint32List Uint64List "
                  + "Uint8ClampedList"),
          "dart:math",
          words("MutableRectangle Rectangle"));

  private static final Map<String, Set<String>> MEMBERS =
      Map.of(
          "Uri",
          words(
              "base data dataFromBytes dataFromString decodeQueryComponent directory "
                  + "encodeQueryComponent file normalizePath origin parseIPv4Address parseIPv6Address "
                  + "queryParametersAll resolve resolveUri splitQueryString toFilePath"),
          "Converter",
          words("startChunkedConversion"),
          "LineSplitter",
          words("startChunkedConversion"),
          "Encoding",
          words("decodeStream getByName"),
          "Base64Codec",
          words("normalize"),
          "Uint8List",
          words(
              "asUnmodifiableView buffer elementSizeInBytes lengthInBytes offsetInBytes sublistView view"));

  private Unmodelled() {}

  /** Whether the real declaration has a member or constructor that the built-in one lacks. */
  public static boolean isMember(String declaration, String member) {
    return MEMBERS.getOrDefault(declaration, Set.of()).contains(member);
  }

  /** Whether any member of the real declaration is left out. */
  public static boolean lacksMembers(String declaration) {
    return MEMBERS.containsKey(declaration);
  }

  /** Whether the real library exports a name that the built-in one lacks. */
  public static boolean isTopLevel(String libraryUri, String name) {
    return TOP_LEVEL.getOrDefault(libraryUri, Set.of()).contains(name);
  }

  /** Whether a real Dart has a library of this URI that the built-in platform lacks. */
  public static boolean isLibrary(String uri) {
    return uri.startsWith("dart:") && LIBRARIES.contains(uri.substring("dart:".length()));
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
