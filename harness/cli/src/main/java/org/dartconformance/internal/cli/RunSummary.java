package org.dartconformance.internal.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.gate.Known;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.run.Scope;
import org.dartconformance.internal.core.text.FailureText;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.core.text.ScoreTable;
import org.dartconformance.internal.input.TextFile;

/** What is printed when a run, or a merge of shards, is over. */
public final class RunSummary {
  private final Terminal terminal;
  private final Results results;

  public RunSummary(Terminal terminal, Results results) {
    this.terminal = terminal;
    this.results = results;
  }

  /** Prints the table, where the files are, and last of all the gate's word. */
  public void print(Map<String, Path> written, List<String> notes, String blessCommand) {
    String[] table = ScoreTable.of(results).split("\n", 2);
    terminal.println("\n" + terminal.strong(table[0]) + "\n" + table[1]);
    printUnchecked();
    printUnexplained();
    notes.forEach(note -> terminal.println(Printable.of(note)));
    printLackedFlags();
    Restarts.text(results.restarts()).lines().map(Printable::of).forEach(terminal::println);
    results.differences().stream()
        .filter(difference -> difference.type().runLevel())
        .forEach(
            difference ->
                terminal.println(terminal.bad(Printable.of(FailureText.heading(difference)))));
    written.forEach(
        (label, path) -> terminal.println(label + ": " + Printable.of(TextFile.shown(path))));
    terminal.println(gate(blessCommand));
  }

  private void printUnchecked() {
    long unchecked = results.results().stream().filter(CaseResult::kindUnchecked).count();
    if (unchecked > 0) {
      terminal.println(
          "In "
              + unchecked
              + (unchecked == 1 ? " case" : " cases")
              + " a diagnostic matched by place alone; its kind went unchecked.");
    }
  }

  private void printUnexplained() {
    long unexplained =
        results.results().stream()
            .flatMap(result -> result.andTwin().stream())
            .filter(
                result -> result.known() != null && result.known().startsWith(Known.UNEXPLAINED))
            .count();
    if (unexplained > 0) {
      terminal.println("Results whose entry still needs its reason: " + unexplained + ".");
    }
  }

  private void printLackedFlags() {
    Set<String> differing =
        results.differences().stream().map(Difference::id).collect(Collectors.toSet());
    results.results().stream()
        .flatMap(result -> result.andTwin().stream())
        .filter(result -> differing.contains(result.id()))
        .flatMap(result -> Runner.lackedFlags(result).stream())
        .collect(Collectors.groupingBy(flags -> flags, TreeMap::new, Collectors.counting()))
        .forEach(
            (flags, count) ->
                terminal.println(
                    terminal.bad("NEWLY UNSUPPORTED")
                        + " "
                        + count
                        + (count == 1 ? " case needs " : " cases need ")
                        + Printable.of(flags)
                        + ", which the expectations do not list as unsupported"));
  }

  private String gate(String blessCommand) {
    Results.Run run = requireNonNull(results.run());
    String file = requireNonNull(results.gate()).expectations();
    String against =
        file == null
            ? "no expectation file, so every case must pass"
            : Printable.of(Files.exists(Path.of(file)) ? file : "the suite's " + file);
    if (!run.wholeSuite() || run.shard() != null) {
      int count = results.results().size();
      against += "; " + count + (count == 1 ? " case" : " cases") + ", not the whole suite";
    }
    String time = String.format(Locale.ROOT, "%.1f s", run.millis() / 1000.0);
    if (!results.finished()) {
      return terminal.bad("Incomplete:")
          + " the run was cut short after "
          + results.results().size()
          + " cases; their results are saved.";
    } else if (results.differences().isEmpty()) {
      return terminal.good("The gate holds") + " (" + against + "; " + time + ").";
    }
    String counts =
        results.differences().stream()
            .collect(Collectors.groupingBy(Difference::type, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining(", "));
    return terminal.bad("The gate fails:")
        + " "
        + counts
        + " ("
        + against
        + "; "
        + time
        + ")."
        + Scope.hint(results, "--scope shipped").map(hint -> "\n" + hint).orElse("")
        + (run.forced()
                || results.differences().stream()
                    .allMatch(each -> each.type() == Difference.Type.RESTARTED)
            ? ""
            : "\nIf these results are right, record them: " + Printable.of(blessCommand));
  }
}
