package org.dartconformance.internal.reference.scanner;

import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;

/** Scans the text of string literals, up to their end or their next interpolation. */
final class StringScanner {
  private final String text;
  private final Reporter reporter;
  private final TokenList tokens;
  private int position;

  /** How a literal was opened. */
  record Quote(int offset, String delimiter, boolean isRaw) {
    boolean isMultiline() {
      return delimiter.length() == 3;
    }
  }

  StringScanner(Reporter reporter, TokenList tokens) {
    this.text = reporter.file().text();
    this.reporter = reporter;
    this.tokens = tokens;
  }

  /** Scans a literal from its quote or its {@code r}, and returns where it stopped. */
  int begin(int offset) {
    boolean isRaw = text.charAt(offset) == 'r';
    int start = isRaw ? offset + 1 : offset;
    String single = text.charAt(start) == '"' ? "\"" : "'";
    String triple = single.repeat(3);
    Quote quote = new Quote(offset, text.startsWith(triple, start) ? triple : single, isRaw);
    int content = start + quote.delimiter().length();
    tokens.add(Token.Sort.STRING_OPEN, quote.delimiter(), offset, content);
    return resume(quote, quote.isMultiline() ? afterBlankFirstLine(content) : content);
  }

  /** Scans the rest of a literal, and returns where it stopped. */
  int resume(Quote quote, int offset) {
    position = offset;
    while (true) {
      scanText(quote);
      if (text.startsWith("${", position)) {
        tokens.open("${", position, quote);
        return position + 2;
      } else if (peek() == '$') {
        scanInterpolatedName();
      } else {
        return end(quote);
      }
    }
  }

  private int end(Quote quote) {
    int end = position;
    if (text.startsWith(quote.delimiter(), position)) {
      end += quote.delimiter().length();
    } else {
      error(quote.offset(), "This string is never closed.");
    }
    tokens.add(Token.Sort.STRING_CLOSE, quote.delimiter(), position, end);
    return end;
  }

  private int afterBlankFirstLine(int start) {
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Characters.isLineBreak(c)) {
        return text.startsWith("\r\n", i) ? i + 2 : i + 1;
      }
      if (c != ' ' && c != '\t' && (c != '\\' || Characters.at(text, i + 1) == '\\')) {
        break;
      }
    }
    return start;
  }

  private void scanText(Quote quote) {
    int start = position;
    StringBuilder value = new StringBuilder();
    while (!atEndOfText(quote)) {
      char c = text.charAt(position++);
      if (c == '\\' && !quote.isRaw()) {
        scanEscape(value);
      } else if (c != '\r') {
        value.append(c);
      } else if (peek() != '\n') {
        value.append('\n');
      }
    }
    if (position > start) {
      tokens.add(Token.Sort.STRING_TEXT, value.toString(), start, position);
    }
  }

  private boolean atEndOfText(Quote quote) {
    return position >= text.length()
        || text.startsWith(quote.delimiter(), position)
        || (peek() == '$' && !quote.isRaw())
        || (Characters.isLineBreak(peek()) && !quote.isMultiline());
  }

  /** Gives {@code $name} the tokens of the braced form. */
  private void scanInterpolatedName() {
    int dollar = position++;
    if (!Characters.isLetterOrUnderscore(peek())) {
      error(dollar, "A '$' in a string needs a name or '{' after it, or a '\\' before it.");
      return;
    }
    while (Characters.isLetterOrUnderscore(peek()) || Characters.isDigit(peek())) {
      position++;
    }
    tokens.open("${", dollar, null);
    tokens.addWord(text.substring(dollar + 1, position), dollar + 1);
    tokens.close("}", position - 1);
  }

  private void scanEscape(StringBuilder value) {
    if (position >= text.length() || Characters.isLineBreak(peek())) {
      return;
    }
    int backslash = position - 1;
    char c = text.charAt(position++);
    int codePoint =
        switch (c) {
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 't' -> '\t';
          case 'b' -> '\b';
          case 'f' -> '\f';
          case 'v' -> 0x0B;
          case 'x' -> scanHex(2, 2);
          case 'u' -> peek() == '{' ? scanBracedHex() : scanHex(4, 4);
          default -> c;
        };
    if (Character.isValidCodePoint(codePoint)) {
      value.appendCodePoint(codePoint);
    } else {
      error(backslash, "The escape '\\" + c + "' is not followed by a valid character code.");
    }
  }

  private int scanBracedHex() {
    position++;
    int codePoint = scanHex(1, 6);
    if (peek() != '}') {
      return -1;
    }
    position++;
    return codePoint;
  }

  private int scanHex(int fewest, int most) {
    int start = position;
    while (position - start < most && Characters.isHexDigit(peek())) {
      position++;
    }
    return position - start < fewest ? -1 : Integer.parseInt(text, start, position, 16);
  }

  private char peek() {
    return Characters.at(text, position);
  }

  private void error(int offset, String message) {
    reporter.error(offset, Kind.SYNTAX, message);
  }
}
