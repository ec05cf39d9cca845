package org.dartconformance.internal.cli.co19;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.cli.co19.Tokens.Token;

/**
 * A URI in an {@code import}, {@code export}, {@code part} or {@code part of} directive.
 *
 * @param start the offset of its first quote
 * @param end the offset after its last quote
 * @param uri the text between the quotes, with adjacent strings joined
 * @param conditional whether it is the alternative after an {@code if (…)}
 */
record Reference(int start, int end, String uri, boolean conditional) {
  private static final Set<String> KEYWORDS = Set.of("import", "export", "part");

  /** In source order. Misplaced directives count, since some tests are about them. */
  static List<Reference> findAll(List<Token> tokens) {
    List<Reference> found = new ArrayList<>();
    boolean inDirective = false;
    for (int i = 1; i < tokens.size(); i++) {
      Token previous = tokens.get(i - 1);
      inDirective &= !previous.is(";");
      if (tokens.get(i).type() != Tokens.Type.STRING) {
        continue;
      }
      boolean partOf = previous.is("of") && i > 1 && tokens.get(i - 2).is("part");
      if (partOf || KEYWORDS.contains(previous.text())) {
        inDirective = true;
        found.add(read(tokens, i, false));
      } else if (inDirective && previous.is(")")) {
        found.add(read(tokens, i, true));
      }
    }
    return found;
  }

  private static Reference read(List<Token> tokens, int first, boolean conditional) {
    StringBuilder uri = new StringBuilder();
    int end = 0;
    for (int i = first; i < tokens.size() && tokens.get(i).type() == Tokens.Type.STRING; i++) {
      uri.append(tokens.get(i).text().replaceAll("^r?['\"]+\n?|['\"]+$", ""));
      end = tokens.get(i).end();
    }
    return new Reference(tokens.get(first).start(), end, uri.toString(), conditional);
  }
}
