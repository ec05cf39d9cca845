package org.dartconformance.internal.core.results;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.core.model.Expect;

/** Two outputs line by line. */
public final class LineDiff {
  private LineDiff() {}

  /** Every line, behind {@code -} if only the first has it, {@code +} if the second, else space. */
  public static List<String> of(String first, String second) {
    List<String> marked = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(lines(first), lines(second), true).getDeltas()) {
      switch (delta.getType()) {
        case EQUAL -> delta.getSource().getLines().forEach(line -> marked.add(" " + line));
        default -> {
          delta.getSource().getLines().forEach(line -> marked.add("-" + line));
          delta.getTarget().getLines().forEach(line -> marked.add("+" + line));
        }
      }
    }
    return marked;
  }

  private static List<String> lines(String output) {
    String text = Expect.normalise(output);
    return output.isEmpty() ? List.of() : List.of(text.split("\n", -1));
  }
}
