package org.dartconformance.internal.reference.regexp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/**
 * Which characters are equal when case is ignored (ECMAScript, "Canonicalize"). It covers Latin-1,
 * Latin Extended-A, and the basic Greek and Cyrillic letters. It has tables of its own, since each
 * JVM and browser follows another version of Unicode.
 */
final class LetterCases {
  /** The first and last of each range in which every character's other cases are listed here. */
  private static final int[][] KNOWN = {
    {0, 0x17F},
    {0x391, 0x3A1},
    {0x3A3, 0x3A9},
    {0x3B1, 0x3C9},
    {0x400, 0x45F},
    // These have no case: punctuation, symbols, East Asian scripts, surrogates and emoji.
    {0x2000, 0x20FF},
    {0x2190, 0x24B5},
    {0x2500, 0x2BFF},
    {0x2E00, 0xA63F},
    {0xAC00, 0xFAFF},
    {0xFE00, 0xFF20},
    {0x1F000, 0x1FAFF}
  };

  /** The first and last capital of each run, the step between two, and the way to the small one. */
  private static final int[][] PAIRS = {
    {'A', 'Z', 1, 32},
    {0xC0, 0xD6, 1, 32},
    {0xD8, 0xDE, 1, 32},
    {0x100, 0x12E, 2, 1},
    {0x132, 0x136, 2, 1},
    {0x139, 0x147, 2, 1},
    {0x14A, 0x176, 2, 1},
    {0x179, 0x17D, 2, 1},
    {0x391, 0x3A1, 1, 32},
    {0x3A3, 0x3A9, 1, 32},
    {0x400, 0x40F, 1, 80},
    {0x410, 0x42F, 1, 32}
  };

  /** Variant forms, such as the micro sign and the final sigma, with their letters. */
  private static final List<String> VARIANTS =
      List.of(
          "\u00FF\u0178",
          "\u00B5\u039C\u03BC",
          "\u03A3\u03C3\u03C2",
          "\u0392\u03B2\u03D0",
          "\u0395\u03B5\u03F5",
          "\u0398\u03B8\u03D1",
          "\u0399\u03B9\u0345\u1FBE",
          "\u039A\u03BA\u03F0",
          "\u03A0\u03C0\u03D6",
          "\u03A1\u03C1\u03F1",
          "\u03A6\u03C6\u03D5");

  /** Those that only Unicode mode joins, such as the Kelvin sign and the letter K. */
  private static final List<String> UNICODE_VARIANTS =
      List.of(
          "Ss\u017F",
          "Kk\u212A",
          "\u00C5\u00E5\u212B",
          "\u00DF\u1E9E",
          "\u0398\u03B8\u03D1\u03F4",
          "\u03A9\u03C9\u2126",
          "\u0412\u0432\u1C80",
          "\u0414\u0434\u1C81",
          "\u041E\u043E\u1C82",
          "\u0421\u0441\u1C83",
          "\u0422\u0442\u1C84\u1C85",
          "\u042A\u044A\u1C86");

  private static final LetterCases PLAIN = new LetterCases(List.of());
  private static final LetterCases UNICODE = new LetterCases(UNICODE_VARIANTS);

  /** For each letter, all of its cases. */
  private final Map<Integer, String> cases = new HashMap<>();

  private LetterCases(List<String> furtherVariants) {
    for (int[] run : PAIRS) {
      for (int capital = run[0]; capital <= run[1]; capital += run[2]) {
        join(new String(new char[] {(char) capital, (char) (capital + run[3])}));
      }
    }
    VARIANTS.forEach(this::join);
    furtherVariants.forEach(this::join);
  }

  private void join(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      cases.put((int) letters.charAt(i), letters);
    }
  }

  static LetterCases of(RegExpFlags flags) {
    return flags.unicode() ? UNICODE : PLAIN;
  }

  static boolean knowsAll(int first, int last) {
    for (int[] range : KNOWN) {
      if (first >= range[0] && last <= range[1]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the set has the character in any case. */
  boolean containsInAnyCase(CharacterSet set, int character) {
    if (set.contains(character)) {
      return true;
    }
    String letters = cases.getOrDefault(character, "");
    for (int i = 0; i < letters.length(); i++) {
      if (set.contains(letters.charAt(i))) {
        return true;
      }
    }
    if (letters.isEmpty() && !knowsAll(character, character) && !set.hasOnlyKnownCases()) {
      throw new UnsupportedConstruct(
          "a regular expression that ignores the case of U+" + Integer.toHexString(character));
    }
    return false;
  }
}
