package org.dartconformance.internal.reports.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dartconformance.internal.core.model.Sha256;

/** Makes any text fit for a report or a file name. */
public final class Text {
  private static final char CONTROL_PICTURES = '\u2400';
  private static final int DIGEST_BYTES = 16;
  private static final int LONGEST_SLUG = 60;
  private static final Pattern PLAIN_NAME = Pattern.compile("[a-z0-9][a-z0-9.-]*");

  private Text() {}

  /** Spells out every character that would act on a terminal or break XML, but tab and newline. */
  public static String visible(String text) {
    int plain = 0;
    while (plain < text.length() && isPlainAscii(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c < ' ' && !isPlainAscii(c)) {
        shown.append((char) (CONTROL_PICTURES + c));
      } else if (c >= 0x7f && isHidden(c)) {
        shown.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  private static boolean isPlainAscii(int c) {
    return (c >= ' ' && c < 0x7f) || c == '\n' || c == '\t';
  }

  private static boolean isHidden(int c) {
    boolean movesText = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    boolean noCharacter = (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
    return c <= 0x9f || movesText || noCharacter;
  }

  /** The same on one line. */
  public static String line(String text) {
    return visible(text).replace('\n', (char) (CONTROL_PICTURES + '\n')).replace('\t', ' ');
  }

  /** A file name for a label: a plain label itself, else its plain part and a digest. */
  public static String slug(String label) {
    if (label.length() <= LONGEST_SLUG && PLAIN_NAME.matcher(label).matches()) {
      return label;
    }
    String plain = label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
    return plain.substring(0, Math.min(plain.length(), LONGEST_SLUG))
        + "_"
        + digest(label).substring(0, 8);
  }

  /** 32 hexadecimal digits that depend on these texts alone. */
  public static String digest(String... parts) {
    MessageDigest sha = Sha256.newDigest();
    for (String part : parts) {
      sha.update((part.length() + ":" + part).getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(sha.digest(), 0, DIGEST_BYTES);
  }

  /** Such as "1 case" and "1,200 cases". */
  public static String count(int number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String number(int number) {
    return number < 1000 ? Integer.toString(number) : String.format(Locale.ROOT, "%,d", number);
  }
}
