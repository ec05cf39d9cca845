package org.dartconformance.internal.reference.inference.context;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.table.ResolutionTable;

/** The errors found in some code, and the checks that have to wait for the values of constants. */
public final class Findings {
  private final Problems problems;
  private final ResolutionTable table;
  private final List<Consumer<Constants>> pending = new ArrayList<>();

  public Findings(Problems problems, ResolutionTable table) {
    this.problems = problems;
    this.table = table;
  }

  /** Findings that reach neither the program's diagnostics nor its table. */
  public static Findings discarded() {
    return new Findings(new Problems(), ResolutionTable.NONE);
  }

  public Problems problems() {
    return problems;
  }

  public ResolutionTable table() {
    return table;
  }

  /** Postpones a check, since evaluating a constant may need code that is still being inferred. */
  public void later(Consumer<Constants> check) {
    pending.add(check);
  }

  /** Runs the postponed checks, and those that they postpone in turn. */
  public void runPending(Constants constants) {
    for (int i = 0; i < pending.size(); i++) {
      pending.get(i).accept(constants);
    }
    pending.clear();
  }
}
