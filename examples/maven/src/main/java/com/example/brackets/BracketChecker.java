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

  /** A comment, a string on one line, or a bracket. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "//.*|/\\*[\\s\\S]*?\\*/|'(?:[^'\\\\\\n]|\\\\.)*+'|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|[()\\[\\]{}]");

  /** A bracket without its partner. Lines are counted from 1. */
  public record Unmatched(char bracket, int line) {}

  private BracketChecker() {}

  /** The first bracket that has no partner. */
  public static Optional<Unmatched> check(String text) {
    Deque<Integer> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      int closing = CLOSING.indexOf(token.group());
      if (OPENING.contains(token.group())) {
        open.push(token.start());
      } else if (closing >= 0
          && (open.isEmpty() || text.charAt(open.pop()) != OPENING.charAt(closing))) {
        return Optional.of(at(text, token.start()));
      }
    }
    return Optional.ofNullable(open.peek()).map(offset -> at(text, offset));
  }

  private static Unmatched at(String text, int offset) {
    return new Unmatched(text.charAt(offset), (int) text.substring(0, offset + 1).lines().count());
  }
}
