package org.dartconformance.internal.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.Names;

/** The table per feature that ends a run. */
public final class ScoreTable {
  private ScoreTable() {}

  /** Counts by outcome, and the passes as a share of the suite's cases, whatever was run. */
  public static String of(Results results) {
    Map<String, Results.Size> sizes = results.suite() == null ? Map.of() : results.suite().sizes();
    Map<String, List<CaseResult>> byFeature =
        results.results().stream()
            .collect(Collectors.groupingBy(CaseResult::feature, TreeMap::new, Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    List<String> header = new ArrayList<>(List.of("feature"));
    Arrays.stream(Outcome.values()).map(Outcome::toString).forEach(header::add);
    header.addAll(List.of("twins", "shipped", "proposed"));
    rows.add(header);
    byFeature.forEach(
        (feature, own) ->
            rows.add(
                row(
                    Printable.of(feature),
                    own,
                    sizes.getOrDefault(feature, new Results.Size(own.size(), 0)))));
    Results.Size total =
        new Results.Size(
            sizes.values().stream().mapToInt(Results.Size::shipped).sum(),
            sizes.values().stream().mapToInt(Results.Size::proposed).sum());
    rows.add(
        row(
            "total (level " + Names.of(results.implementation().level()) + ")",
            results.results(),
            total));
    return layOut(rows);
  }

  private static List<String> row(String label, List<CaseResult> results, Results.Size size) {
    List<String> row = new ArrayList<>(List.of(label));
    for (Outcome outcome : Outcome.values()) {
      row.add(
          String.valueOf(results.stream().filter(result -> result.outcome() == outcome).count()));
    }
    List<CaseResult> twins =
        results.stream().flatMap(result -> Stream.ofNullable(result.twin())).toList();
    row.add(score(twins.stream(), twins.size()));
    row.add(score(results.stream().filter(result -> !isProposal(result)), size.shipped()));
    row.add(score(results.stream().filter(ScoreTable::isProposal), size.proposed()));
    return row;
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
