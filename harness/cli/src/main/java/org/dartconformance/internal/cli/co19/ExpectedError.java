package org.dartconformance.internal.cli.co19;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** An error on one of these lines, in a form that a correct run of either front end satisfies. */
record ExpectedError(String file, List<Integer> lines, boolean optional) {

  static List<ExpectedError> of(String file, Markers markers) {
    SortedSet<Integer> analyzerOnly = without(markers.analyzer(), markers.cfe());
    SortedSet<Integer> cfeOnly = without(markers.cfe(), markers.analyzer());
    Set<ExpectedError> errors = new LinkedHashSet<>();
    SortedSet<Integer> all = new TreeSet<>(markers.analyzer());
    all.addAll(markers.cfe());
    for (int line : all) {
      if (analyzerOnly.contains(line)) {
        errors.add(paired(file, line, cfeOnly));
      } else if (cfeOnly.contains(line)) {
        errors.add(paired(file, line, analyzerOnly));
      } else {
        errors.add(new ExpectedError(file, List.of(line), false));
      }
    }
    return List.copyOf(errors);
  }

  /** The nearest line that only the other front end marks is taken for the same error. */
  private static ExpectedError paired(String file, int line, SortedSet<Integer> others) {
    return others.stream()
        .min(Comparator.comparingInt(other -> Math.abs(other - line)))
        .map(other -> new ExpectedError(file, Stream.of(line, other).sorted().toList(), false))
        .orElse(new ExpectedError(file, List.of(line), true));
  }

  private static SortedSet<Integer> without(Set<Integer> lines, Set<Integer> removed) {
    SortedSet<Integer> rest = new TreeSet<>(lines);
    rest.removeAll(removed);
    return rest;
  }
}
