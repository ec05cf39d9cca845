package org.dartconformance.acceptance.differential;

import static org.dartconformance.acceptance.differential.Mutation.any;
import static org.dartconformance.acceptance.differential.Mutation.pick;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dartconformance.acceptance.differential.Outline.Span;

/** Edits of a name, a literal, a keyword or a call. */
final class ExpressionEdits {
  private static final List<String> LITERALS =
      List.of("0", "-3", "2.5", "'text'", "true", "null", "[]", "(1, 2)", "(1 as dynamic)");

  /** A token may become another of its group; the empty string drops it. */
  private static final List<List<String>> GROUPS =
      List.of(
          List.of("extends", "implements", "with"),
          List.of("const", "final", "var", ""),
          List.of("abstract", "sealed", "base", "interface", ""),
          List.of("class", "abstract class", "final class", "mixin class", "mixin"),
          List.of("is", "as", "is!"),
          List.of("show", "hide"),
          List.of("this", "super"),
          List.of(".", "?.", "..", "!."),
          List.of("==", "!=", "??", "+", "-", "*", "&&"));

  private static final String STATIC_TYPE = "\nType addedStaticType<T>(T value) => T;\n";

  private ExpressionEdits() {}

  static Optional<String> swapName(Outline file, Random random) {
    List<Integer> names = file.where(file::isName);
    return pick(names, random).map(name -> file.replace(name, file.text(any(names, random))));
  }

  static Optional<String> swapLiteral(Outline file, Random random) {
    List<Integer> literals =
        file.where(
            i ->
                file.text(i).matches("['\"\\d].*|true|false|null")
                    && !file.is(i - 1, "import", "export", "part", "of"));
    return pick(literals, random).map(literal -> file.replace(literal, any(LITERALS, random)));
  }

  static Optional<String> swapKeyword(Outline file, Random random) {
    List<String> group = any(GROUPS, random);
    return pick(file.where(i -> group.contains(file.text(i))), random)
        .map(token -> file.replace(token, any(group, random)));
  }

  /** Empties an argument list, adds an argument, or turns the call into a tear-off. */
  static Optional<String> changeArguments(Outline file, Random random) {
    List<Integer> calls =
        file.where(
            i ->
                file.is(i, "(")
                    && (file.isName(i - 1) || file.isType(i - 1))
                    && !file.is(file.closerOf(i) + 1, "{", "=>", ":"));
    String arguments = any(List.of("", "()", "(" + any(LITERALS, random) + ")"), random);
    return pick(calls, random).map(i -> file.replace(new Span(i, file.closerOf(i)), arguments));
  }

  /** Makes inference observable. */
  static Optional<String> printStaticType(Outline file, Random random) {
    if (file.source().contains(STATIC_TYPE)) {
      return Optional.empty();
    }
    return pick(file.where(i -> file.is(i, "(") && file.is(i - 1, "print")), random)
        .map(i -> new Span(i, file.closerOf(i)))
        .map(call -> file.replace(call, "(addedStaticType" + file.text(call) + ")") + STATIC_TYPE);
  }
}
