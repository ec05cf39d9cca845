package org.dartconformance.internal.reference.scanner;

import org.dartconformance.internal.reference.source.LanguageVersion;
import org.jspecify.annotations.Nullable;

/** A {@code // @dart=3.9} before a file's first token. */
public record VersionComment(int offset, LanguageVersion version) {
  private static final int MOST_DIGITS = 9;

  /** Reads a line comment that begins at the offset; null if it is an ordinary one. */
  static @Nullable VersionComment parse(String comment, int offset) {
    int equals = comment.indexOf('=');
    if (equals < 0 || !comment.substring(2, equals).trim().equals("@dart")) {
      return null;
    }
    String version = comment.substring(equals + 1).trim();
    int dot = version.indexOf('.');
    int major = dot < 0 ? -1 : number(version.substring(0, dot));
    int minor = number(version.substring(dot + 1));
    return major < 0 || minor < 0
        ? null
        : new VersionComment(offset, new LanguageVersion(major, minor));
  }

  private static int number(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (!Characters.isDigit(digits.charAt(i))) {
        return -1;
      }
    }
    if (digits.isEmpty()) {
      return -1;
    }
    return digits.length() > MOST_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(digits);
  }
}
