package com.example.brackets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stands in for your implementation: a "parser" that only matches brackets. */
public final class BracketChecker {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  /** A line comment, the start of a block comment or of a string, or a bracket. */
  private static final Pattern TOKEN =
      Pattern.compile("//.*|/\\*|(?:\\br)?(?:'{3}|\"{3}|['\"])|[()\\[\\]{}]");

  private static final Pattern IN_COMMENT = Pattern.compile("/\\*|\\*/");

  /** A bracket without its partner. Lines are counted from 1. */
  public record Unmatched(char bracket, int line) {}

  /** An open bracket. {@code quote} is that of the string that it interrupts, or else empty. */
  private record Opening(int offset, String quote) {}

  private BracketChecker() {}

  /** The first bracket that has no partner. */
  public static Optional<Unmatched> check(String text) {
    Deque<Opening> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    int next = 0;
    while (token.find(next)) {
      String found = token.group();
      int closing = CLOSING.indexOf(found);
      next = token.end();
      if (OPENING.contains(found)) {
        open.push(new Opening(token.start(), ""));
      } else if (closing >= 0) {
        Opening partner = open.poll();
        if (partner == null || text.charAt(partner.offset()) != OPENING.charAt(closing)) {
          return Optional.of(at(text, token.start()));
        } else if (!partner.quote().isEmpty()) {
          next = skipString(text, next, partner.quote(), open);
        }
      } else if (found.equals("/*")) {
        next = skipComment(text, next);
      } else if (!found.startsWith("//")) {
        next = skipString(text, next, found, open);
      }
    }
    return Optional.ofNullable(open.peek()).map(last -> at(text, last.offset()));
  }

  /** Skips to the string's end, or into its next interpolation, whose brace it opens. */
  private static int skipString(String text, int from, String quote, Deque<Opening> open) {
    boolean raw = quote.startsWith("r");
    String end = raw ? quote.substring(1) : quote;
    int offset = from;
    while (offset < text.length()) {
      if (text.startsWith(end, offset)) {
        return offset + end.length();
      } else if (!raw && text.startsWith("${", offset)) {
        open.push(new Opening(offset + 1, quote));
        return offset + 2;
      }
      offset += !raw && text.charAt(offset) == '\\' ? 2 : 1;
    }
    return text.length();
  }

  /** Dart's block comments nest. */
  private static int skipComment(String text, int from) {
    Matcher mark = IN_COMMENT.matcher(text).region(from, text.length());
    int depth = 1;
    while (mark.find()) {
      depth += mark.group().equals("/*") ? 1 : -1;
      if (depth == 0) {
        return mark.end();
      }
    }
    return text.length();
  }

  private static Unmatched at(String text, int offset) {
    return new Unmatched(text.charAt(offset), (int) text.substring(0, offset + 1).lines().count());
  }
}
