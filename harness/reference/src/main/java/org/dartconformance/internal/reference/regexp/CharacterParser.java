package org.dartconformance.internal.reference.regexp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses what matches one character: CharacterClass, CharacterClassEscape and CharacterEscape. */
final class CharacterParser {
  static final String INVALID_IDENTITY_ESCAPE = "Invalid identity escape in Unicode pattern";
  private static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";

  private final PatternText text;
  private final RegExpFlags flags;

  /** What stands in a class: one character, or -1 and the set of an escape such as {@code \d}. */
  private record ClassAtom(int character, CharacterSet set) {}

  CharacterParser(PatternText text, RegExpFlags flags) {
    this.text = text;
    this.flags = flags;
  }

  /** Reads a class, after its {@code [}. */
  Term characterClass() {
    boolean negated = text.accept("^");
    List<CharacterSet> parts = new ArrayList<>();
    while (!text.accept("]")) {
      ClassAtom first = classAtom();
      if (text.source.startsWith("-]", text.position) || !text.accept("-")) {
        parts.add(first.set());
      } else {
        parts.add(range(first, classAtom()));
      }
    }
    return new Term.OneOf(CharacterSet.union(parts), negated);
  }

  private CharacterSet range(ClassAtom first, ClassAtom last) {
    if (first.character() < 0 || last.character() < 0) {
      rejectInUnicodeMode("Invalid character class");
      return CharacterSet.union(List.of(first.set(), CharacterSet.range('-', '-'), last.set()));
    }
    if (first.character() > last.character()) {
      throw new InvalidRegExp("Range out of order in character class");
    }
    return CharacterSet.range(first.character(), last.character());
  }

  private ClassAtom classAtom() {
    if (text.peek() == PatternText.END) {
      throw new InvalidRegExp("Unterminated character class");
    }
    int character = text.next();
    if (character == '\\') {
      CharacterSet set = setEscape();
      if (set != null) {
        return new ClassAtom(-1, set);
      }
      character = text.accept("b") ? '\b' : characterEscape(true);
    }
    return new ClassAtom(character, CharacterSet.range(character, character));
  }

  /** Reads an escape such as {@code \d}, after its backslash; null if another kind follows. */
  @Nullable CharacterSet setEscape() {
    if (!text.peekIsIn(flags.unicode() ? "dDsSwWpP" : "dDsSwW")) {
      return null;
    }
    int letter = text.next();
    CharacterSet set =
        switch (letter) {
          case 'd', 'D' -> CharacterSet.DIGITS;
          case 's', 'S' -> CharacterSet.SPACES;
          case 'w', 'W' -> CharacterSet.wordCharacters(flags);
          default -> property();
        };
    return letter >= 'a' ? set : set.complement();
  }

  private CharacterSet property() {
    int close = text.source.indexOf('}', text.position);
    if (!text.accept("{") || close <= text.position) {
      throw new InvalidRegExp("Invalid property name");
    }
    String name = text.source.substring(text.position, close);
    text.position = close + 1;
    return UnicodeProperties.named(name);
  }

  /** Reads an escape that stands for one character, after its backslash. */
  int characterEscape(boolean inClass) {
    if (text.peek() == PatternText.END) {
      throw new InvalidRegExp("\\ at end of pattern");
    }
    if (text.peekDigit(8) >= 0) {
      return octal(inClass);
    }
    int letter = text.next();
    return switch (letter) {
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0B;
      case 'c' -> control(inClass);
      case 'x' -> orLetter(text.hexadecimal(2), letter, INVALID_IDENTITY_ESCAPE);
      case 'u' -> orLetter(unicodeEscape(), letter, "Invalid Unicode escape");
      default -> identity(letter, inClass);
    };
  }

  private int identity(int character, boolean inClass) {
    if (SYNTAX_CHARACTERS.indexOf(character) < 0 && !(inClass && character == '-')) {
      rejectInUnicodeMode(INVALID_IDENTITY_ESCAPE);
    }
    return character;
  }

  /** Annex B: an escape that is not well formed stands for its letter. */
  private int orLetter(int value, int letter, String error) {
    if (value < 0) {
      rejectInUnicodeMode(error);
    }
    return value < 0 ? letter : value;
  }

  /** Annex B: up to three octal digits, for a value below 256. Unicode mode has only {@code \0}. */
  private int octal(boolean inClass) {
    int value = text.next() - '0';
    if (value != 0 || text.peekDigit(10) >= 0) {
      rejectInUnicodeMode(inClass ? "Invalid class escape" : "Invalid decimal escape");
    }
    for (int digits = 1; digits < 3 && value < 32 && text.peekDigit(8) >= 0; digits++) {
      value = value * 8 + text.next() - '0';
    }
    return value;
  }

  private int control(boolean inClass) {
    boolean isLetter = text.peekDigit(36) >= 10;
    if (!isLetter) {
      rejectInUnicodeMode(inClass ? "Invalid class escape" : INVALID_IDENTITY_ESCAPE);
    }
    if (isLetter || (inClass && text.peekIsIn("0123456789_"))) {
      return text.next() % 32;
    }
    // Annex B: the backslash stands for itself, and the c is read again.
    text.position--;
    return '\\';
  }

  /** The code unit or code point, or -1 if the escape is not well formed. */
  private int unicodeEscape() {
    if (flags.unicode() && text.accept("{")) {
      int value = text.number(16);
      return text.accept("}") && value <= Character.MAX_CODE_POINT ? value : -1;
    }
    int unit = text.hexadecimal(4);
    int afterFirst = text.position;
    if (flags.unicode() && Character.isHighSurrogate((char) unit) && text.accept("\\u")) {
      char second = (char) text.hexadecimal(4);
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint((char) unit, second);
      }
      text.position = afterFirst;
    }
    return unit;
  }

  /** For syntax that only Annex B allows. */
  void rejectInUnicodeMode(String error) {
    if (flags.unicode()) {
      throw new InvalidRegExp(error);
    }
  }
}
