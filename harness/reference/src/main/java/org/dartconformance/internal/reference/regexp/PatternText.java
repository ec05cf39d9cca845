package org.dartconformance.internal.reference.regexp;

/** A pattern's source, with the position up to which it has been read. */
final class PatternText {
  static final int END = -1;

  final String source;
  int position;
  private final boolean unicode;

  PatternText(String source, boolean unicode) {
    this.source = source;
    this.unicode = unicode;
  }

  /** The next code unit, or {@link #END}. */
  int peek() {
    return position < source.length() ? source.charAt(position) : END;
  }

  boolean peekIsIn(String characters) {
    return peek() != END && characters.indexOf(peek()) >= 0;
  }

  /** Reads a code unit or, in Unicode mode, a code point. */
  int next() {
    int character = unicode ? source.codePointAt(position) : source.charAt(position);
    position += Character.charCount(character);
    return character;
  }

  boolean accept(String text) {
    boolean found = source.startsWith(text, position);
    position += found ? text.length() : 0;
    return found;
  }

  /** The value of the next character as an ASCII digit, or -1. */
  int peekDigit(int radix) {
    return peek() == END || peek() > 'z' ? -1 : Character.digit((char) peek(), radix);
  }

  /** Reads all digits, and gives their value, at most the largest int; -1 if there is none. */
  int number(int radix) {
    long value = peekDigit(radix) < 0 ? -1 : 0;
    for (; peekDigit(radix) >= 0; position++) {
      value = Math.min(value * radix + peekDigit(radix), Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Reads exactly so many hexadecimal digits; otherwise reads nothing and gives -1. */
  int hexadecimal(int digits) {
    int start = position;
    int value = 0;
    for (; position < start + digits; position++) {
      if (peekDigit(16) < 0) {
        position = start;
        return -1;
      }
      value = value * 16 + peekDigit(16);
    }
    return value;
  }
}
