package org.dartconformance.internal.reference.scanner;

/** The classes of character in Dart's lexical grammar. */
final class Characters {
  private Characters() {}

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isHexDigit(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  static boolean isLetterOrUnderscore(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** The character at an offset, or NUL past the end. */
  static char at(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }
}
