package org.dartconformance.internal.fuzz.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.fuzz.syntax.Tokens;
import org.dartconformance.internal.reference.scanner.Token;

/**
 * Removes a few neighbouring tokens, where a bracket with its content counts as one. That takes out
 * what has no range in the tree: modifiers, clauses, parameters, list items and parts of patterns.
 */
final class TokenCuts {
  private static final int LONGEST_RUN = 4;

  private TokenCuts() {}

  static List<Cut> of(SyntaxTree tree) {
    Tokens tokens = tree.tokens();
    List<Cut> cuts = new ArrayList<>();
    for (int first = 0; first < tokens.size(); first++) {
      int last = first - 1;
      for (int run = 0; run < LONGEST_RUN && opensOrIsPlain(tokens.get(last + 1)); run++) {
        last = tokens.endOfGroup(last + 1);
        cuts.add(removal(tree, tokens.span(first, last)));
      }
      int closer = tokens.endOfGroup(first);
      if (closer > first + 1) {
        cuts.add(removal(tree, tokens.span(first + 1, closer - 1)));
        cuts.add(
            Cut.of(
                tree,
                List.of(
                    Edit.delete(tokens.span(first, first)),
                    Edit.delete(tokens.span(closer, closer)))));
        addItems(tree, first, closer, cuts);
      }
    }
    return cuts;
  }

  /** Each item between the brackets, with one of the commas beside it. */
  private static void addItems(SyntaxTree tree, int opener, int closer, List<Cut> cuts) {
    Tokens tokens = tree.tokens();
    int start = opener + 1;
    for (int comma = tokens.next(start, ","); comma < closer; comma = tokens.next(start, ",")) {
      cuts.add(removal(tree, tokens.span(start, comma)));
      start = comma + 1;
    }
    if (start > opener + 1) {
      cuts.add(removal(tree, tokens.span(start - 1, closer - 1)));
    }
  }

  private static Cut removal(SyntaxTree tree, Span span) {
    return Cut.of(tree, List.of(Edit.delete(span)));
  }

  private static boolean opensOrIsPlain(Token token) {
    return switch (token.sort()) {
      case END_OF_FILE, STRING_TEXT, STRING_CLOSE -> false;
      default -> !token.isAnyOf(Set.of(")", "]", "}"));
    };
  }
}
