package org.dartconformance.internal.core.results;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.core.model.Expect;

/** Two outputs line by line, in time linear in their size and in a bounded number of lines. */
public final class LineDiff {
  /** Aligning lines takes quadratic time, so a longer difference is shown as one replacement. */
  private static final int MOST_ALIGNED = 1000;

  private static final int MOST_IN_A_ROW = 40;
  private static final int MOST_LINES = 400;
  private static final int UNIFIED_CONTEXT = 2;

  private final List<String> first;
  private final List<String> second;

  private LineDiff(String first, String second) {
    this.first = lines(first);
    this.second = lines(second);
  }

  /**
   * Each line behind {@code -} if only the first has it, {@code +} if the second, else a space.
   * Lines that are left out are counted, as in "[960 more lines]".
   */
  public static List<String> of(String first, String second) {
    return new LineDiff(first, second).marked();
  }

  /** As {@link #of}, for an output that {@link Observed} may have cut; cuts the other alike. */
  public static List<String> ofStored(String expected, String stored) {
    return of(Observed.cut(expected), stored);
  }

  /** The same as a unified diff. */
  public static List<String> unified(String expected, String stored) {
    LineDiff diff = new LineDiff(Observed.cut(expected), stored);
    return UnifiedDiffUtils.generateUnifiedDiff(
        "expected", "actual", diff.first, diff.patch(), UNIFIED_CONTEXT);
  }

  private List<String> marked() {
    List<String> marked = new ArrayList<>();
    int done = 0;
    for (AbstractDelta<String> delta : patch().getDeltas()) {
      if (marked.size() >= MOST_LINES) {
        marked.add(" [more differences follow]");
        return marked;
      }
      addRun(marked, " ", first.subList(done, delta.getSource().getPosition()));
      addRun(marked, "-", delta.getSource().getLines());
      addRun(marked, "+", delta.getTarget().getLines());
      done = delta.getSource().getPosition() + delta.getSource().size();
    }
    addRun(marked, " ", first.subList(done, first.size()));
    return marked;
  }

  /** Keeps both ends of a long run. */
  private static void addRun(List<String> marked, String sign, List<String> lines) {
    int half = MOST_IN_A_ROW / 2;
    if (lines.size() <= MOST_IN_A_ROW + 1) {
      lines.forEach(line -> marked.add(sign + line));
      return;
    }
    addRun(marked, sign, lines.subList(0, half));
    marked.add(sign + "[" + (lines.size() - MOST_IN_A_ROW) + " more lines]");
    addRun(marked, sign, lines.subList(lines.size() - half, lines.size()));
  }

  private Patch<String> patch() {
    int start = 0;
    int firstEnd = first.size();
    int secondEnd = second.size();
    while (start < firstEnd && start < secondEnd && first.get(start).equals(second.get(start))) {
      start++;
    }
    while (start < firstEnd
        && start < secondEnd
        && first.get(firstEnd - 1).equals(second.get(secondEnd - 1))) {
      firstEnd--;
      secondEnd--;
    }
    List<Change> changes = new ArrayList<>();
    if (firstEnd + secondEnd - 2 * start > MOST_ALIGNED) {
      changes.add(new Change(DeltaType.CHANGE, start, firstEnd, start, secondEnd));
    } else {
      for (Change change :
          new MyersDiff<String>()
              .computeDiff(
                  first.subList(start, firstEnd), second.subList(start, secondEnd), null)) {
        changes.add(
            new Change(
                change.deltaType,
                start + change.startOriginal,
                start + change.endOriginal,
                start + change.startRevised,
                start + change.endRevised));
      }
    }
    return Patch.generate(first, second, changes);
  }

  private static List<String> lines(String output) {
    String text = Expect.normalise(output);
    return output.isEmpty() ? List.of() : List.of(text.split("\n", -1));
  }
}
