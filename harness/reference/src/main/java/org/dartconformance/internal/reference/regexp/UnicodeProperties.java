package org.dartconformance.internal.reference.regexp;

import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/** The sets that {@code \p{...}} names. Only general categories, ASCII and Any are modelled. */
final class UnicodeProperties {
  /** The general categories, by the numbers that {@link Character#getType} gives. 17 is unused. */
  private static final List<String> CATEGORIES =
      List.of(
          ("Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So"
                  + " Pi Pf")
              .split(" "));

  private static final Map<String, String> LONG_NAMES =
      Map.of(
          "Letter", "L",
          "Uppercase_Letter", "Lu",
          "Lowercase_Letter", "Ll",
          "Mark", "M",
          "Number", "N",
          "Decimal_Number", "Nd",
          "Punctuation", "P",
          "Symbol", "S",
          "Separator", "Z");

  private UnicodeProperties() {}

  static CharacterSet named(String property) {
    if (property.equals("Any")) {
      return CharacterSet.ALL;
    }
    if (property.equals("ASCII")) {
      return CharacterSet.range(0, 0x7F);
    }
    boolean isQualified = property.startsWith("gc=") || property.startsWith("General_Category=");
    String name = isQualified ? property.substring(property.indexOf('=') + 1) : property;
    String category = LONG_NAMES.getOrDefault(name, name);
    if (!CATEGORIES.contains(category)
        && !(category.length() == 1 && "LMNPSZC".contains(category))) {
      throw new UnsupportedConstruct("the Unicode property " + property);
    }
    return new CharacterSet(c -> categoryOf(c).startsWith(category), false);
  }

  private static String categoryOf(int character) {
    int type = Character.getType(character);
    if (type == Character.UNASSIGNED) {
      // Dart's version of Unicode may be newer, and have assigned it.
      throw new UnsupportedConstruct(
          "the Unicode properties of U+" + Integer.toHexString(character));
    }
    return CATEGORIES.get(type);
  }
}
