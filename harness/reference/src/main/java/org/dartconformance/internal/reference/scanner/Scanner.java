package org.dartconformance.internal.reference.scanner;

import java.util.Arrays;
import java.util.Locale;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.jspecify.annotations.Nullable;

/** Splits a file into tokens. It reports what it cannot scan, and goes on. */
public final class Scanner {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** The punctuation that begins with each ASCII character, longest first. */
  private static final String[][] PUNCTUATION =
      byFirstCharacter(
          "...? ... .. . ??= ?? ?.. ?. ? <<= << <= < > == => = != ! &&= && &= & ||= || |= | "
              + "^= ^ ~/= ~/ ~ ++ += + -- -= - *= * /= / %= % , ; : @ # ( ) [ ] { }");

  private final String text;
  private final Reporter reporter;
  private final TokenList tokens;
  private final StringScanner strings;
  private @Nullable VersionComment version;
  private int position;

  public Scanner(Reporter reporter) {
    this.text = reporter.file().text();
    this.reporter = reporter;
    this.tokens = new TokenList(reporter);
    this.strings = new StringScanner(reporter, tokens);
  }

  /** All the tokens, the last of which is the end of the file. */
  public Token[] scan() {
    if (peek(0) == BYTE_ORDER_MARK) {
      position++;
    }
    if (text.startsWith("#!", position)) {
      skipLine();
    }
    while (position < text.length()) {
      scanNext(text.charAt(position));
    }
    return tokens.finish(text.length());
  }

  /** The language version that the scanned file declares. */
  public @Nullable VersionComment version() {
    return version;
  }

  private void scanNext(char c) {
    if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
      position++;
    } else if (isQuote(c) || (c == 'r' && isQuote(peek(1)))) {
      position = strings.begin(position);
    } else if (Characters.isLetterOrUnderscore(c) || c == '$') {
      scanWord();
    } else if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(peek(1)))) {
      scanNumber();
    } else if (c == '/' && peek(1) == '/') {
      skipLineComment();
    } else if (c == '/' && peek(1) == '*') {
      skipBlockComment();
    } else {
      scanPunctuation(c);
    }
  }

  private static boolean isQuote(char c) {
    return c == '\'' || c == '"';
  }

  private void scanWord() {
    int start = position;
    char c = peek(0);
    while (Characters.isLetterOrUnderscore(c) || Characters.isDigit(c) || c == '$') {
      c = Characters.at(text, ++position);
    }
    tokens.addWord(text.substring(start, position), start);
  }

  private void scanNumber() {
    int start = position;
    if (peek(0) == '0' && (peek(1) == 'x' || peek(1) == 'X')) {
      position += 2;
      addNumber(Token.Sort.INTEGER, start, scanDigits(true));
      return;
    }
    boolean wellFormed = peek(0) == '.' || scanDigits(false);
    int endOfInteger = position;
    if (peek(0) == '.' && Characters.isDigit(peek(1))) {
      position++;
      wellFormed &= scanDigits(false);
    }
    if (peek(0) == 'e' || peek(0) == 'E') {
      position += peek(1) == '+' || peek(1) == '-' ? 2 : 1;
      wellFormed &= scanDigits(false);
    }
    addNumber(position == endOfInteger ? Token.Sort.INTEGER : Token.Sort.DOUBLE, start, wellFormed);
  }

  /** Whether there were digits, with separators only between them. */
  private boolean scanDigits(boolean hex) {
    int start = position;
    while (peek(0) == '_' || (hex ? Characters.isHexDigit(peek(0)) : Characters.isDigit(peek(0)))) {
      position++;
    }
    return position > start && text.charAt(start) != '_' && text.charAt(position - 1) != '_';
  }

  private void addNumber(Token.Sort sort, int start, boolean wellFormed) {
    String spelling = text.substring(start, position);
    if (!wellFormed) {
      error(start, "The number '" + spelling + "' lacks a digit.");
    }
    tokens.add(sort, wellFormed ? spelling : "0", start, position);
  }

  private void scanPunctuation(char c) {
    int start = position;
    String spelling = c < PUNCTUATION.length ? longestOf(PUNCTUATION[c]) : null;
    if (spelling == null) {
      int codePoint = text.codePointAt(position);
      position += Character.charCount(codePoint);
      error(
          start,
          String.format(
              Locale.ROOT,
              "The character U+%04X can stand only in a string or a comment.",
              codePoint));
      return;
    }
    position += spelling.length();
    switch (c) {
      case '(', '[', '{' -> tokens.open(spelling, start, null);
      case ')', ']', '}' -> {
        StringScanner.Quote string = tokens.close(spelling, start);
        if (string != null) {
          position = strings.resume(string, position);
        }
      }
      default -> tokens.add(Token.Sort.PUNCTUATION, spelling, start, position);
    }
  }

  private @Nullable String longestOf(String[] candidates) {
    for (String candidate : candidates) {
      if (text.startsWith(candidate, position)) {
        return candidate;
      }
    }
    return null;
  }

  private void skipLineComment() {
    int start = position;
    skipLine();
    if (version == null && tokens.isEmpty()) {
      version = VersionComment.parse(text.substring(start, position), start);
    }
  }

  private void skipLine() {
    while (position < text.length() && !Characters.isLineBreak(text.charAt(position))) {
      position++;
    }
  }

  private void skipBlockComment() {
    int start = position;
    int nesting = 0;
    do {
      if (position >= text.length()) {
        error(start, "This comment is never closed.");
        return;
      } else if (peek(0) == '/' && peek(1) == '*') {
        nesting++;
        position++;
      } else if (peek(0) == '*' && peek(1) == '/') {
        nesting--;
        position++;
      }
      position++;
    } while (nesting > 0);
  }

  private char peek(int distance) {
    return Characters.at(text, position + distance);
  }

  private void error(int offset, String message) {
    reporter.error(offset, Kind.SYNTAX, message);
  }

  private static String[][] byFirstCharacter(String spellings) {
    String[][] table = new String[128][0];
    for (String spelling : spellings.split(" ")) {
      String[] known = table[spelling.charAt(0)];
      String[] extended = Arrays.copyOf(known, known.length + 1);
      extended[known.length] = spelling;
      table[spelling.charAt(0)] = extended;
    }
    return table;
  }
}
