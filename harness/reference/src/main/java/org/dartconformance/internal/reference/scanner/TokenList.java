package org.dartconformance.internal.reference.scanner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.jspecify.annotations.Nullable;

/** The tokens scanned so far, and the brackets among them that are still open. */
final class TokenList {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private final Reporter reporter;
  private final List<Token> tokens = new ArrayList<>();

  /** One copy of each word, since the syntax tree keeps them and most repeat. */
  private final Map<String, String> words = new HashMap<>();

  private final Deque<Opener> open = new ArrayDeque<>();
  private final int[] openOfShape = new int[OPENERS.length()];

  /** An open bracket; for an interpolation, with the string that goes on after it. */
  private record Opener(Token token, int shape, StringScanner.@Nullable Quote string) {}

  TokenList(Reporter reporter) {
    this.reporter = reporter;
  }

  boolean isEmpty() {
    return tokens.isEmpty();
  }

  Token add(Token.Sort sort, String text, int offset, int end) {
    Token token = new Token(sort, text, offset, end, open.size());
    tokens.add(token);
    return token;
  }

  void addWord(String word, int offset) {
    boolean reserved = Keywords.RESERVED.contains(word);
    add(
        reserved ? Token.Sort.RESERVED_WORD : Token.Sort.IDENTIFIER,
        words.computeIfAbsent(word, first -> first),
        offset,
        offset + word.length());
  }

  void open(String bracket, int offset, StringScanner.@Nullable Quote string) {
    int shape = OPENERS.indexOf(bracket.charAt(bracket.length() - 1));
    open.push(
        new Opener(
            add(Token.Sort.PUNCTUATION, bracket, offset, offset + bracket.length()),
            shape,
            string));
    openOfShape[shape]++;
  }

  /** Adds a closing bracket, and returns the string to resume if it ends an interpolation. */
  StringScanner.@Nullable Quote close(String bracket, int offset) {
    int shape = CLOSERS.indexOf(bracket);
    StringScanner.Quote string = null;
    if (openOfShape[shape] > 0 && !isStray(shape)) {
      while (open.element().shape() != shape) {
        reportUnclosed(pop());
      }
      Opener opener = pop();
      opener.token().closeAt(tokens.size());
      string = opener.string();
    }
    add(Token.Sort.PUNCTUATION, bracket, offset, offset + 1);
    return string;
  }

  /** A parenthesis or square bracket is not allowed to end a whole block or interpolation. */
  private boolean isStray(int shape) {
    int brace = OPENERS.indexOf('{');
    return shape != brace && open.element().shape() == brace;
  }

  Token[] finish(int offset) {
    while (!open.isEmpty()) {
      reportUnclosed(pop());
    }
    add(Token.Sort.END_OF_FILE, "", offset, offset);
    return tokens.toArray(new Token[0]);
  }

  private Opener pop() {
    Opener opener = open.pop();
    openOfShape[opener.shape()]--;
    return opener;
  }

  private void reportUnclosed(Opener opener) {
    reporter.error(
        opener.token().offset(),
        Kind.SYNTAX,
        "No '" + CLOSERS.charAt(opener.shape()) + "' closes this " + opener.token() + ".");
  }
}
