package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.dartconformance.internal.core.results.Findings.Effect;
import org.dartconformance.internal.impact.comparison.FileComparison.Difference;

/**
 * Finds expressions whose static type changes for no reason that is reported already. Inference
 * turns static types into type arguments, so such a change can show at run time.
 */
final class TypeComparison {
  private TypeComparison() {}

  /** The innermost changed expressions, but none in an expression that has another difference. */
  static List<Difference> unexplained(
      ExpressionTypes off, ExpressionTypes on, List<Difference> reported) {
    NavigableSet<Integer> explained = new TreeSet<>();
    for (Difference difference : reported) {
      if (difference.effect() != Effect.WARNINGS_CHANGE) {
        explained.add(difference.offset());
      }
    }
    List<Difference> found = new ArrayList<>();
    int outermostEnd = 0;
    boolean isExplained = false;
    int other = 0;
    for (int i = 0; i < off.size(); i++) {
      int start = off.start(i);
      if (start >= outermostEnd) {
        outermostEnd = off.end(i);
        isExplained = !explained.subSet(start, outermostEnd).isEmpty();
      }
      while (other < on.size() && off.compare(i, on, other) > 0) {
        other++;
      }
      if (other == on.size() || off.compare(i, on, other) != 0) {
        continue;
      }
      String before = off.type(i);
      String after = on.type(other++);
      if (!isExplained && before != null && after != null && !before.equals(after)) {
        dropEnclosing(found, start);
        if (!off.readsVariable(i)) {
          found.add(change(start, off.end(i), before, after));
        }
      }
    }
    return found;
  }

  private static void dropEnclosing(List<Difference> found, int offset) {
    Difference last = found.isEmpty() ? null : found.get(found.size() - 1);
    if (last != null && offset < last.offset() + last.length()) {
      found.remove(found.size() - 1);
    }
  }

  private static Difference change(int start, int end, String before, String after) {
    return new Difference(
        start,
        end - start,
        Effect.SILENT_CHANGE,
        "static-type",
        "an expression of the type '" + before + "'",
        "an expression of the type '" + after + "'");
  }
}
