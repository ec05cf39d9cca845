package org.dartconformance.internal.fuzz.reduce;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.fuzz.syntax.Tokens;
import org.dartconformance.internal.reference.scanner.Token;

/** Lays a reduced program out again: no comments, no gaps, and a short declaration on one line. */
final class Layout {
  private static final int WIDTH = 88;
  private static final Set<String> TIGHT_BEFORE = Set.of(")", "]", ",", ";");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[");

  private Layout() {}

  static Program tidy(Program program) {
    Map<String, String> files = program.allFiles();
    files.replaceAll((path, text) -> tidy(new SyntaxTree(program, path)));
    String source = requireNonNull(files.remove(Program.MAIN));
    return new Program(source, files, program.flags());
  }

  private static String tidy(SyntaxTree tree) {
    List<Span> declarations = tree.unit().declarations().stream().map(tree::span).toList();
    List<Span> oneLiners =
        declarations.stream()
            .filter(span -> tree.text(span).replaceAll("\\s+", " ").length() <= WIDTH)
            .toList();
    StringBuilder text = new StringBuilder();
    if (tree.unit().versionOffset() >= 0) {
      text.append("// @dart=").append(tree.unit().features().version()).append('\n');
    }
    Token previous = null;
    for (Token token : tree.tokens().all()) {
      if (previous != null) {
        int end = previous.end();
        String gap = tree.text(new Span(end, token.offset()));
        boolean joins = oneLiners.stream().anyMatch(span -> span.start() < end && end < span.end());
        if (declarations.stream().anyMatch(span -> span.start() == token.offset())) {
          text.append('\n');
        } else if (gap.contains("\n") && !joins) {
          text.append('\n').append("  ".repeat(indentOf(tree.tokens(), token)));
        } else if (gap.equals("$")) {
          // The dollar sign of an interpolation belongs to no token.
          text.append(gap);
        } else if (!gap.isEmpty()
            && !token.isAnyOf(TIGHT_BEFORE)
            && !previous.isAnyOf(TIGHT_AFTER)
            && !(previous.is("{") && token.is("}"))) {
          text.append(' ');
        }
      }
      text.append(tree.text(new Span(token.offset(), token.end())));
      previous = token;
    }
    return text.append('\n').toString();
  }

  private static int indentOf(Tokens tokens, Token token) {
    int index = tokens.indexAt(token.offset());
    return (int) IntStream.range(0, index).filter(before -> tokens.closer(before) > index).count();
  }
}
