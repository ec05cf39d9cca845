package org.dartconformance.internal.core.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.CommandName;
import org.dartconformance.internal.input.TextFile;

/** What failed the gate last time, for {@code run --failed}. None of it may drop out unnoticed. */
public final class LastFailures {
  private static final int MOST_LISTED = 5;

  private final String shown;
  private final Results last;

  /** The file of each failed case, by id. */
  private final Map<String, String> files = new TreeMap<>();

  public LastFailures(Path folder) {
    Path file = OutputFolder.latest(folder);
    this.shown = TextFile.shown(file);
    this.last = ResultsFile.read(file);
    Path previous = folder.resolve(OutputFolder.PREVIOUS);
    if (Files.exists(previous) && !file.equals(previous)) {
      Results earlier = ResultsFile.read(previous);
      if (earlier.implementation().name().equals(last.implementation().name())) {
        addFailures(earlier);
        last.results().forEach(result -> files.remove(result.id()));
      }
    }
    addFailures(last);
    if (files.isEmpty()) {
      throw refusal(
          "no case is selected: none failed the gate in this run"
              + (last.differences().isEmpty() && last.finished()
                  ? ""
                  : ", though the gate did not hold; run without --failed"));
    }
  }

  private void addFailures(Results results) {
    Set<String> ids =
        results.differences().stream()
            .filter(difference -> !difference.type().runLevel())
            .map(difference -> TestCase.withoutTwin(difference.id()))
            .collect(Collectors.toSet());
    ids.forEach(id -> files.put(id, ""));
    for (CaseResult result : results.results()) {
      if (ids.contains(result.id()) && result.testCase() != null) {
        files.put(result.id(), result.testCase().file());
      }
    }
  }

  /** The plan for those of its cases that failed. Stale entries are looked for again. */
  public Plan narrow(Plan plan) {
    Set<String> loaded = plan.suite().ids();
    List<String> lost = files.keySet().stream().filter(id -> !loaded.contains(id)).toList();
    if (!lost.isEmpty()) {
      throw refusal(
          "these cases failed the gate and are not loaded now: "
              + lost.stream()
                  .limit(MOST_LISTED)
                  .map(id -> id + " (" + files.get(id) + ")")
                  .collect(Collectors.joining(", "))
              + (lost.size() > MOST_LISTED ? ", ..." : "")
              + "; give that run's --extra and paths again, or run without --failed");
    }
    List<TestCase> failed =
        plan.selected().stream().filter(each -> files.containsKey(each.id())).toList();
    if (failed.isEmpty()) {
      throw refusal("no case is selected: none of the chosen cases failed the gate in this run");
    }
    boolean anyStale =
        last.differences().stream().anyMatch(each -> each.type() == Difference.Type.STALE_ENTRY);
    return plan.withSelected(failed).checkingIds(anyStale);
  }

  /** Refuses a default implementation that is not the one that failed. */
  public void requireSameImplementation(Plan plan) {
    String name = last.implementation().name();
    if (!name.equals(plan.adapter().name())) {
      throw refusal(
          "these are results of "
              + name
              + "; add --impl "
              + CommandName.quote(last.run() == null ? name : last.run().impl()));
    }
  }

  /** Refuses a default expectation file that is not the one that the cases departed from. */
  public void requireSameExpectations(Plan plan) {
    String before = last.gate() == null ? null : last.gate().expectations();
    if (before != null
        && last.implementation().name().equals(plan.adapter().name())
        && !before.equals(plan.recordedExpectations())) {
      throw refusal(
          "this run was gated on another file; add --expectations " + CommandName.quote(before));
    }
  }

  /** How many of the failures the plan's filters and shard leave out. */
  public int leftOutOf(Plan plan) {
    return files.size() - plan.cases().size();
  }

  /** Whether the run reached all of its cases. */
  public boolean finished() {
    return last.finished();
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(shown, 0, cause);
  }
}
