package org.dartconformance.acceptance.differential;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The result of one differential run. */
record Findings(long seed, int originals, List<Comparison> comparisons) {
  /** The share of compared programs on which the two may differ. */
  static final double TOLERATED_RATE = 0.01;

  long count(Predicate<Agreement> test) {
    return comparisons.stream().map(Comparison::agreement).filter(test).count();
  }

  double disagreementRate() {
    return (double) count(Agreement::disagrees) / count(Agreement::compared);
  }

  /** A run that compares little proves nothing, so at least nine programs in ten must count. */
  boolean acceptable() {
    return count(Agreement::compared) * 10 >= comparisons.size() * 9L
        && disagreementRate() < TOLERATED_RATE;
  }

  /** Every program on which the two do not agree, and then the totals. */
  String report() {
    StringBuilder text = new StringBuilder();
    comparisons.stream()
        .filter(each -> each.agreement().disagrees() || !each.agreement().compared())
        .forEach(each -> text.append(each.describe()).append('\n'));
    text.append(
        String.format(
            Locale.ROOT,
            "Seed %d: %d mutants of %d programs\n",
            seed,
            comparisons.size(),
            originals));
    for (Agreement agreement : Agreement.values()) {
      text.append(String.format(Locale.ROOT, "%7d  %s\n", count(agreement::equals), agreement));
    }
    return text.append(
            String.format(
                Locale.ROOT,
                "Disagreements: %d of %d compared (%.2f%%)\n",
                count(Agreement::disagrees),
                count(Agreement::compared),
                100 * disagreementRate()))
        .toString();
  }
}
