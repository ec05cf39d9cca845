package org.dartconformance.internal.input;

/** Half of a surrogate pair is legal in a Dart or Java string, but no UTF-8 file can hold one. */
public final class Surrogates {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  private Surrogates() {}

  /** The text with U+FFFD for each lone surrogate. */
  public static String replaceLone(String text) {
    for (char unit : text.toCharArray()) {
      if (Character.isSurrogate(unit)) {
        StringBuilder whole = new StringBuilder(text.length());
        text.codePoints()
            .map(c -> Character.getType(c) == Character.SURROGATE ? REPLACEMENT_CHARACTER : c)
            .forEach(whole::appendCodePoint);
        return whole.toString();
      }
    }
    return text;
  }

  /** At most {@code length} leading chars, without cutting a pair in half. */
  public static String prefix(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
        0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
  }
}
