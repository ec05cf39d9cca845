package org.dartconformance.internal.reference.regexp;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A set of code units or, in Unicode mode, of code points.
 *
 * @param hasOnlyKnownCases whether {@link LetterCases} knows the other cases of every member
 */
record CharacterSet(IntPredicate members, boolean hasOnlyKnownCases) {
  static final CharacterSet DIGITS = range('0', '9');
  static final CharacterSet LINE_TERMINATORS = of("\n\r\u2028\u2029");
  static final CharacterSet ALL = range(0, Character.MAX_CODE_POINT);
  static final CharacterSet SPACES =
      union(
          List.of(
              range('\t', '\r'),
              range(0x2000, 0x200A),
              of(" \u00A0\u1680\u2028\u2029\u202F\u205F\u3000\uFEFF")));

  static CharacterSet range(int first, int last) {
    return new CharacterSet(c -> c >= first && c <= last, LetterCases.knowsAll(first, last));
  }

  private static CharacterSet of(String caseless) {
    return new CharacterSet(c -> c <= Character.MAX_VALUE && caseless.indexOf(c) >= 0, true);
  }

  /** {@code \w}. With both {@code i} and {@code u} it has the long s and the Kelvin sign too. */
  static CharacterSet wordCharacters(RegExpFlags flags) {
    boolean extended = flags.ignoreCase() && flags.unicode();
    return new CharacterSet(
        c ->
            (c < 0x80 && (c == '_' || Character.isLetterOrDigit(c)))
                || (extended && (c == 0x17F || c == 0x212A)),
        true);
  }

  static CharacterSet union(List<CharacterSet> parts) {
    boolean known = true;
    for (CharacterSet part : parts) {
      known &= part.hasOnlyKnownCases;
    }
    return new CharacterSet(c -> anyContains(parts, c), known);
  }

  private static boolean anyContains(List<CharacterSet> parts, int character) {
    for (CharacterSet part : parts) {
      if (part.contains(character)) {
        return true;
      }
    }
    return false;
  }

  CharacterSet complement() {
    return new CharacterSet(c -> !members.test(c), false);
  }

  boolean contains(int character) {
    return members.test(character);
  }
}
