package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.source.Problems;

/** The errors found in some code, and the checks that have to wait for the values of constants. */
final class Findings {
  final Problems problems;
  private final List<Consumer<Constants>> pending = new ArrayList<>();

  Findings(Problems problems) {
    this.problems = problems;
  }

  /** Postpones a check, since evaluating a constant may need code that is still being inferred. */
  void later(Consumer<Constants> check) {
    pending.add(check);
  }

  /** Runs the postponed checks, and those that they postpone in turn. */
  void runPending(Constants constants) {
    for (int i = 0; i < pending.size(); i++) {
      pending.get(i).accept(constants);
    }
    pending.clear();
  }
}
