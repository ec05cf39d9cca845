package org.dartconformance.internal.reports.board;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.reports.text.Text;

/**
 * The outcomes of some cases on one implementation.
 *
 * @param fail failures, crashes and timeouts, known or not
 * @param notRun cases of the suite that have no result
 */
public record Tally(int pass, int fail, int unsupported, int notRun) {
  public static final Tally NONE = new Tally(0, 0, 0, 0);

  static Tally of(Outcome outcome) {
    return new Tally(
        outcome == Outcome.PASS ? 1 : 0,
        outcome.failing() ? 1 : 0,
        outcome == Outcome.UNSUPPORTED ? 1 : 0,
        0);
  }

  public Tally plus(Tally other) {
    return new Tally(
        pass + other.pass,
        fail + other.fail,
        unsupported + other.unsupported,
        notRun + other.notRun);
  }

  /** These outcomes as part of {@code size} cases, the rest of which were not run. */
  Tally outOf(int size) {
    return new Tally(pass, fail, unsupported, notRun + Math.max(0, size - total()));
  }

  public int total() {
    return pass + fail + unsupported + notRun;
  }

  /** Rounded down, so that 100 means all. */
  public int percent() {
    return total() == 0 ? 0 : (int) (100L * pass / total());
  }

  /** Such as "40/42". */
  public String fraction() {
    return Text.number(pass) + "/" + Text.number(total());
  }

  /** What did not pass, such as "1 failing, 1 unsupported"; empty if all did. */
  public String remainder() {
    String failing = fail == 0 ? "" : Text.number(fail) + " failing";
    return failing + (fail == 0 || untried().isEmpty() ? "" : ", ") + untried();
  }

  /** The part of the remainder that is no failure. */
  public String untried() {
    List<String> parts = new ArrayList<>();
    if (unsupported > 0) {
      parts.add(Text.number(unsupported) + " unsupported");
    }
    if (notRun > 0) {
      parts.add(Text.number(notRun) + " not run");
    }
    return String.join(", ", parts);
  }
}
