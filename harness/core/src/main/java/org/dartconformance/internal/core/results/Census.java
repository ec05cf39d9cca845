package org.dartconformance.internal.core.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.model.Validity;

/**
 * How many scored cases of each sort a suite has: the denominators of "accepts" and "rejects" at
 * every level. Disputed cases are left out.
 *
 * @param syntaxKinds the kinds of diagnostic that a parser alone can report
 */
public record Census(List<String> syntaxKinds, List<Group> groups) {
  /** The syntax kinds of the release whose results have no census. */
  private static final List<String> FIRST_SYNTAX_KINDS = List.of("syntax");

  /** A number of cases that are scored alike. */
  public record Group(String feature, boolean proposal, Validity validity, int cases) {}

  public static Census of(Collection<TestCase> cases, List<String> syntaxKinds) {
    Map<Group, Integer> counts = new LinkedHashMap<>();
    for (TestCase each : cases) {
      if (each.disputed() == null) {
        Validity validity = Validity.of(each.expect(), syntaxKinds);
        counts.merge(new Group(each.feature(), each.proposal(), validity, 0), 1, Integer::sum);
      }
    }
    List<Group> groups = new ArrayList<>();
    counts.forEach(
        (group, count) ->
            groups.add(new Group(group.feature(), group.proposal(), group.validity(), count)));
    return new Census(syntaxKinds, groups);
  }

  /** The run's own census or, if its file has none, that of the cases that are known. */
  public static Census of(Results run, Stream<TestCase> known) {
    Results.SuiteInfo suite = run.suite();
    Census own = suite == null ? null : suite.census();
    return own == null ? of(known.toList(), FIRST_SYNTAX_KINDS) : own;
  }

  public Validity validity(TestCase testCase) {
    return Validity.of(testCase.expect(), syntaxKinds);
  }

  /** By feature. */
  public Map<String, Results.Size> sizes(Predicate<Validity> counted) {
    Map<String, Results.Size> sizes = new TreeMap<>();
    for (Group group : groups) {
      if (counted.test(group.validity())) {
        sizes.merge(
            group.feature(), Results.Size.of(group.proposal(), group.cases()), Results.Size::plus);
      }
    }
    return sizes;
  }
}
