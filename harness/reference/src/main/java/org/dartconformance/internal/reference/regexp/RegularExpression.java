package org.dartconformance.internal.reference.regexp;

import java.util.List;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/** A compiled pattern. */
public final class RegularExpression {
  private final List<String> groupNames;
  private final RegExpCompiler compiler;
  private final int firstStep;

  /**
   * Compiles a pattern.
   *
   * @throws InvalidRegExp if it has a syntax error
   */
  public RegularExpression(String source, RegExpFlags flags) {
    RegExpParser parser = new RegExpParser(source, flags);
    Term pattern = new Term.Group(0, parser.parse());
    this.groupNames = parser.groupNames();
    this.compiler = new RegExpCompiler(flags, groupNames);
    this.firstStep = compiler.compile(pattern, false, Backtracker.SUCCEED);
  }

  /** The name of each group by its number; empty for a group that has none. */
  public List<String> groupNames() {
    return groupNames;
  }

  /**
   * Finds the first match from {@code start} on or, if {@code anchored}, exactly there.
   *
   * @return the start and end of each group, with -1 for one that took no part; empty for no match
   */
  public int[] search(String input, int start, boolean anchored) {
    if (compiler.splitsCharacter(input, start)) {
      throw new UnsupportedConstruct("a Unicode-mode search that starts inside a surrogate pair");
    }
    Backtracker search = compiler.newSearch(input);
    for (int from = start; from <= (anchored ? start : input.length()); from++) {
      search.position = from;
      // VM: in Unicode mode too, an empty match may be found inside a surrogate pair.
      if (search.matches(firstStep)) {
        int[] bounds = new int[2 * groupNames.size()];
        for (int i = 0; i < bounds.length; i++) {
          bounds[i] = search.get(i);
        }
        return bounds;
      }
    }
    return new int[0];
  }
}
