package org.dartconformance.internal.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.Scores;
import org.dartconformance.internal.input.Names;

/** The table per feature that ends a run. */
public final class ScoreTable {
  private final Results run;
  private final Level level;

  private ScoreTable(Results run) {
    this.run = run;
    this.level = run.implementation().level();
  }

  /**
   * Counts by outcome, and the passes as a share of the suite's cases, whatever was run. Below
   * level {@code run}, what must be accepted is scored apart from what must be rejected.
   */
  public static String of(Results results) {
    ScoreTable table = new ScoreTable(results);
    return layOut(table.rows()) + table.bothScores() + table.disputes();
  }

  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    List<String> header = new ArrayList<>(List.of("feature"));
    Arrays.stream(Outcome.values()).map(Outcome::toString).forEach(header::add);
    header.add("twins");
    header.addAll(
        level == Level.RUN ? List.of("shipped", "proposed") : List.of("accepts", "rejects"));
    rows.add(header);
    for (String feature : new TreeSet<>(run.results().stream().map(CaseResult::feature).toList())) {
      rows.add(row(Printable.of(feature), feature::equals, false));
    }
    rows.add(row("total (level " + Names.of(level) + ")", feature -> true, true));
    return rows;
  }

  private List<String> row(String label, Predicate<String> features, boolean isTotal) {
    List<CaseResult> results =
        run.results().stream()
            .filter(result -> features.test(result.feature()) && !result.disputed())
            .toList();
    List<String> row = new ArrayList<>(List.of(label));
    for (Outcome outcome : Outcome.values()) {
      row.add(
          String.valueOf(results.stream().filter(result -> result.outcome() == outcome).count()));
    }
    List<CaseResult> twins =
        results.stream().flatMap(result -> Stream.ofNullable(result.twin())).toList();
    row.add(score(twins.stream(), twins.size()));
    if (level == Level.RUN) {
      Results.Size size = size(features);
      row.add(score(results.stream().filter(result -> !isProposal(result)), size.shipped()));
      row.add(score(results.stream().filter(ScoreTable::isProposal), size.proposed()));
    } else {
      Scores scores = Scores.of(run, false, features);
      Scores.Fraction accepts = scores.accepts();
      boolean vacuous =
          !isTotal && scores.rejects().total() == 0 && accepts.pass() == accepts.total();
      row.add(vacuous ? Scores.merelyAccepted(accepts.pass(), level) : accepts.toString());
      row.add(scores.rejects().toString());
    }
    return row;
  }

  private Results.Size size(Predicate<String> features) {
    Results.SuiteInfo suite = run.suite();
    Map<String, Results.Size> sizes = suite == null ? Map.of() : suite.sizes();
    return sizes.entrySet().stream()
        .filter(entry -> features.test(entry.getKey()))
        .map(Map.Entry::getValue)
        .reduce(Results.Size.NONE, Results.Size::plus);
  }

  private String bothScores() {
    if (level == Level.RUN) {
      return "";
    }
    return "\nShipped cases, as in the last two columns: "
        + Scores.shipped(run)
        + ".\n"
        + (size(feature -> true).proposed() == 0
            ? ""
            : "Proposed cases: " + Scores.of(run, true, feature -> true) + ".\n")
        + (level == Level.PARSE
            ? "Only syntax was judged: a program with any other error counts as valid.\n"
            : "No program was run.\n");
  }

  private String disputes() {
    List<CaseResult> disputed = run.results().stream().filter(CaseResult::disputed).toList();
    if (disputed.isEmpty()) {
      return "";
    }
    long failing = disputed.stream().filter(result -> result.outcome().failing()).count();
    return "\nDisputed cases count in no score: "
        + disputed.size()
        + ", of which "
        + failing
        + " failed.\n";
  }

  private static boolean isProposal(CaseResult result) {
    TestCase testCase = result.testCase();
    return testCase != null && testCase.proposal();
  }

  private static String score(Stream<CaseResult> results, int outOf) {
    return outOf == 0
        ? "-"
        : results.filter(result -> result.outcome() == Outcome.PASS).count() + "/" + outOf;
  }

  private static String layOut(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
      for (int i = 1; i < widths.length; i++) {
        text.append(" ".repeat(2 + widths[i] - row.get(i).length())).append(row.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
