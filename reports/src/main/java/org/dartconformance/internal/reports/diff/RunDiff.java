package org.dartconformance.internal.reports.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.reports.board.Row;
import org.dartconformance.internal.reports.text.Explanation;
import org.dartconformance.internal.reports.text.Text;
import org.jspecify.annotations.Nullable;

/** The cases, and twins, whose verdicts differ between two runs. */
public record RunDiff(Results before, Results after, List<Change> changes, int unchanged) {
  /** What happened to a case, the worst first. */
  public enum Kind {
    /** It passed, and now has any other outcome. */
    REGRESSION("Regressions"),
    /** It passed, and the new run was cut short before it, which may hide a regression. */
    UNVERIFIED("Passed before, and the new run was cut short"),
    FIX("Fixes"),
    /** It passes in neither run, in different ways. */
    CHANGED("Still not passing, in another way"),
    /** The new run has it as disputed, so its change is neither a regression nor a fix. */
    DISPUTED("Disputed, and changed"),
    ADDED("Added"),
    REMOVED("Removed"),
    /** One run lacks it, and that run did not cover the whole suite. */
    NOT_RUN("In one run only, because the other is partial");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }
  }

  /** One case, with null for the run that lacks it. */
  public record Change(
      Kind kind, String id, @Nullable CaseResult before, @Nullable CaseResult after) {}

  public static RunDiff of(Results before, Results after) {
    Map<String, CaseResult> old = byId(before);
    Map<String, CaseResult> now = byId(after);
    Set<String> ids = new TreeSet<>(old.keySet());
    ids.addAll(now.keySet());
    List<Change> changes = new ArrayList<>();
    for (String id : ids) {
      CaseResult was = old.get(id);
      CaseResult is = now.get(id);
      Kind kind;
      if (was == null) {
        kind = coversSuite(before) ? Kind.ADDED : Kind.NOT_RUN;
      } else {
        kind = is == null ? missing(was, after) : compare(was, is);
      }
      if (kind != null) {
        changes.add(new Change(kind, id, was, is));
      }
    }
    return new RunDiff(before, after, changes, ids.size() - changes.size());
  }

  private static Map<String, CaseResult> byId(Results run) {
    Map<String, CaseResult> results = new HashMap<>();
    for (CaseResult result : run.results()) {
      results.put(result.id(), result);
      if (result.twin() != null) {
        results.put(result.id() + TestCase.TWIN_SUFFIX, result.twin());
      }
    }
    return results;
  }

  private static boolean coversSuite(Results results) {
    Results.Run run = results.run();
    return results.finished() && (run == null || (run.wholeSuite() && run.shard() == null));
  }

  private static Kind missing(CaseResult was, Results after) {
    if (!after.finished() && was.outcome() == Outcome.PASS && !was.disputed()) {
      return Kind.UNVERIFIED;
    }
    return coversSuite(after) ? Kind.REMOVED : Kind.NOT_RUN;
  }

  private static @Nullable Kind compare(CaseResult was, CaseResult is) {
    if (is.disputed()) {
      return describe(was).equals(describe(is)) ? null : Kind.DISPUTED;
    } else if (passes(was) != passes(is)) {
      return passes(was) ? Kind.REGRESSION : Kind.FIX;
    }
    return describe(was).equals(describe(is)) ? null : Kind.CHANGED;
  }

  private static boolean passes(CaseResult result) {
    return result.outcome() == Outcome.PASS && result.flaky().isEmpty();
  }

  public List<Change> with(Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  /** Whether a case regressed, or a run that was cut short leaves that open. */
  public boolean regressed() {
    return !with(Kind.REGRESSION).isEmpty() || !with(Kind.UNVERIFIED).isEmpty();
  }

  /** For a terminal. Users' text starts no line, so a CI log reads none of it as a command. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("Old: " + name(before), "New: " + name(after)));
    for (Kind kind : Kind.values()) {
      List<Change> listed = with(kind);
      if (!listed.isEmpty()) {
        lines.add("");
        lines.add(kind.heading + " (" + listed.size() + ")");
      }
      if (kind != Kind.NOT_RUN) {
        listed.forEach(change -> lines.add(line(change)));
      }
    }
    lines.add("");
    lines.add(
        String.join(
            ", ",
            Text.count(with(Kind.REGRESSION).size(), "regression"),
            with(Kind.FIX).size() + " fixed",
            with(Kind.ADDED).size() + " added",
            with(Kind.REMOVED).size() + " removed",
            unchanged + " unchanged"));
    return lines.stream().map(Text::line).toList();
  }

  private static String name(Results run) {
    Results.Tested tested = run.implementation();
    return tested.name()
        + " ("
        + tested.version()
        + ", level "
        + Names.of(tested.level())
        + "), "
        + Text.count(run.results().size(), "case")
        + (run.finished() ? "" : ", incomplete");
  }

  private static String line(Change change) {
    CaseResult was = change.before();
    CaseResult is = change.after();
    String verdicts =
        Stream.concat(Stream.ofNullable(was), Stream.ofNullable(is))
            .map(RunDiff::describe)
            .collect(Collectors.joining(" -> "));
    boolean edited = was != null && is != null && Row.differ(was.testCase(), is.testCase());
    return "  - " + change.id() + "  " + verdicts + (edited ? "  (the case was edited)" : "");
  }

  private static String describe(CaseResult result) {
    return Explanation.brief(result) + (result.flaky().isEmpty() ? "" : " (flaky)");
  }
}
