package org.dartconformance.acceptance.differential;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A rough view of a Dart file: tokens, brackets and members. It does not use the reference's
 * parser, so that what that parser gets wrong cannot shape the mutants.
 */
final class Outline {
  /** Tokens from {@code first} to {@code last}, inclusive. */
  record Span(int first, int last) {}

  private record Token(String text, int start, int end) {}

  private static final Pattern TOKEN =
      Pattern.compile(
          "//.*|'(?:\\$\\{[^}\\n]*}|\\\\.|[^'\\n])*+'|\"(?:\\$\\{[^}\\n]*}|\\\\.|[^\"\\n])*+\""
              + "|\\d+\\.\\d+|[\\w$]+|=>|[=!]=|\\?\\?|\\?\\.|\\.\\.\\.?|&&|\\|\\||\\+\\+|--|\\S");
  private static final Set<String> DECLARATIONS = Set.of("class", "mixin", "enum", "extension");
  private static final Set<String> KEYWORDS =
      Set.of(
          ("abstract as assert async await base break case catch class const continue covariant"
                  + " default do dynamic else enum export extends extension external factory false"
                  + " final finally for get hide if implements import in interface is late library"
                  + " main mixin new null of on operator part print required rethrow return sealed"
                  + " set show static super switch sync this throw true try type typedef var void"
                  + " when while with yield")
              .split(" "));
  private static final Set<String> LOWER_CASE_TYPES =
      Set.of("int", "double", "num", "bool", "dynamic");

  private final String source;
  private final List<Token> tokens;
  private final int[] closer;

  Outline(String source) {
    this.source = source;
    tokens =
        TOKEN
            .matcher(source)
            .results()
            .filter(match -> !match.group().startsWith("//"))
            .map(match -> new Token(match.group(), match.start(), match.end()))
            .toList();
    closer = IntStream.range(0, tokens.size()).toArray();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (is(i, "(", "[", "{")) {
        open.push(i);
      } else if (is(i, ")", "]", "}") && !open.isEmpty()) {
        closer[open.pop()] = i;
      }
    }
  }

  String source() {
    return source;
  }

  /** The token's text; empty outside the file. */
  String text(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
  }

  String text(Span span) {
    return source.substring(tokens.get(span.first()).start(), tokens.get(span.last()).end());
  }

  boolean is(int index, String... texts) {
    return List.of(texts).contains(text(index));
  }

  boolean isType(int index) {
    return LOWER_CASE_TYPES.contains(text(index)) || text(index).matches("_?[A-Z]\\w*");
  }

  /** A type that is used here and not declared. */
  boolean isTypeUse(int index) {
    return isType(index) && !DECLARATIONS.contains(text(index - 1)) && !is(index - 1, "type");
  }

  boolean isName(int index) {
    return text(index).matches("_?[a-z]\\w*") && !KEYWORDS.contains(text(index)) && !isType(index);
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, tokens.size()).filter(test).boxed().toList();
  }

  /** The bracket that closes the one at {@code index}; any other token closes itself. */
  int closerOf(int index) {
    return closer[index];
  }

  /** The last token of the type that starts at {@code index}, with its type arguments. */
  int endOfType(int index) {
    int depth = 0;
    for (int i = index + 1; i < tokens.size() && (depth > 0 || is(i, "<")); i++) {
      depth += is(i, "<") ? 1 : is(i, ">") ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return index;
  }

  /** The opening braces of classes, mixins, enums, extensions and extension types. */
  List<Integer> bodies() {
    List<Integer> bodies = new ArrayList<>();
    boolean inHeader = false;
    for (int i = 0; i < tokens.size(); i = closer[i] + 1) {
      if (inHeader && is(i, "{")) {
        bodies.add(i);
      }
      inHeader = DECLARATIONS.contains(text(i)) || (inHeader && !is(i, "{", ";"));
    }
    return bodies;
  }

  List<Span> members() {
    return bodies().stream().flatMap(body -> items(body + 1, closer[body]).stream()).toList();
  }

  List<Span> declarations() {
    return items(0, tokens.size());
  }

  List<Span> statements() {
    return where(i -> is(i, "{") && is(i - 1, ")", "async", "try", "else")).stream()
        .filter(block -> !bodies().contains(block))
        .flatMap(block -> items(block + 1, closer[block]).stream())
        .toList();
  }

  /** Each item ends at a semicolon, or at a closing brace that nothing continues. */
  private List<Span> items(int from, int to) {
    List<Span> items = new ArrayList<>();
    int first = from;
    for (int i = from; i < to; i = closer[i] + 1) {
      int last = closer[i];
      boolean continued = is(last + 1, ";", ".", ",", "else", "on", "catch", "finally");
      if (is(last, ";") || (is(last, "}") && !continued)) {
        items.add(new Span(first, last));
        first = last + 1;
      }
    }
    return items;
  }

  String replace(Span span, String text) {
    return source.substring(0, tokens.get(span.first()).start())
        + text
        + source.substring(tokens.get(span.last()).end());
  }

  String replace(int index, String text) {
    return replace(new Span(index, index), text);
  }
}
