package org.dartconformance.internal.cli.co19;

import java.util.ArrayList;
import java.util.List;

/** Splits Dart into words, strings and punctuation: enough to find directives in broken code. */
final class Tokens {
  enum Type {
    WORD,
    STRING,
    PUNCTUATION
  }

  /** A token as it is written, quotes included. */
  record Token(Type type, String text, int start) {
    int end() {
      return start + text.length();
    }

    boolean is(String other) {
      return text.equals(other);
    }
  }

  /** Deeper interpolations are read as plain text, so that no file exhausts the stack. */
  private static final int MAX_NESTING = 100;

  private final String source;
  private int position;
  private int nesting;

  private Tokens(String source) {
    this.source = source;
  }

  static List<Token> of(String source) {
    Tokens scanner = new Tokens(source);
    List<Token> tokens = new ArrayList<>();
    while (scanner.skipToToken()) {
      tokens.add(scanner.next());
    }
    return tokens;
  }

  private Token next() {
    int start = position;
    Type type = Type.PUNCTUATION;
    boolean raw = at("r'") || at("r\"");
    if (raw || at("'") || at("\"")) {
      type = Type.STRING;
      position += raw ? 1 : 0;
      skipString(raw);
    } else if (atWordCharacter()) {
      type = Type.WORD;
      while (atWordCharacter()) {
        position++;
      }
    } else {
      position++;
    }
    return new Token(type, source.substring(start, position), start);
  }

  private boolean skipToToken() {
    while (!atEnd()) {
      if (at("//")) {
        int lineEnd = source.indexOf('\n', position);
        position = lineEnd < 0 ? source.length() : lineEnd;
      } else if (at("/*")) {
        skipBlockComment();
      } else if (Character.isWhitespace(source.charAt(position))) {
        position++;
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipBlockComment() {
    int depth = 0;
    do {
      int change = at("/*") ? 1 : at("*/") ? -1 : 0;
      depth += change;
      position += change == 0 ? 1 : 2;
    } while (depth > 0 && !atEnd());
  }

  private void skipString(boolean raw) {
    String quote = source.substring(position, position + 1);
    String delimiter = at(quote.repeat(3)) ? quote.repeat(3) : quote;
    position += delimiter.length();
    while (!atEnd() && !(delimiter.length() == 1 && at("\n"))) {
      if (at(delimiter)) {
        position += delimiter.length();
        return;
      } else if (!raw && at("${") && nesting < MAX_NESTING) {
        skipInterpolation();
      } else {
        position = Math.min(source.length(), position + (!raw && at("\\") ? 2 : 1));
      }
    }
  }

  private void skipInterpolation() {
    position += 2;
    nesting++;
    int depth = 1;
    while (depth > 0 && skipToToken()) {
      Token token = next();
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }
    nesting--;
  }

  private boolean atWordCharacter() {
    return !atEnd() && (Character.isLetterOrDigit(source.charAt(position)) || at("_") || at("$"));
  }

  private boolean at(String text) {
    return source.startsWith(text, position);
  }

  private boolean atEnd() {
    return position >= source.length();
  }
}
