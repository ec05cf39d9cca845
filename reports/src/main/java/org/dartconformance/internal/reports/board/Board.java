package org.dartconformance.internal.reports.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Results;
import org.jspecify.annotations.Nullable;

/**
 * Cases against runs. Where runs state the suite differently, the newest run's words are shown.
 *
 * @param revision the newest run's suite revision, if any file tells
 * @param features with a bare entry for each that no file describes
 * @param rows sorted by id
 * @param evidence of each row, in the same order
 */
public record Board(
    @Nullable String revision,
    List<Feature> features,
    List<Column> columns,
    List<Row> rows,
    List<Evidence> evidence) {

  /** The columns keep the order of the runs. */
  public static Board of(List<DatedRun> runs) {
    List<Integer> newestFirst =
        IntStream.range(0, runs.size())
            .boxed()
            .sorted((a, b) -> runs.get(b).started().compareTo(runs.get(a).started()))
            .toList();
    List<Results.SuiteInfo> suites =
        newestFirst.stream()
            .flatMap(i -> Stream.ofNullable(runs.get(i).results().suite()))
            .toList();
    String revision = suites.isEmpty() ? null : suites.get(0).revision();
    List<Row> rows = rows(runs, newestFirst);
    Scorer scorer = new Scorer(rows, suites);
    List<Column> columns = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (DatedRun run : runs) {
      String name = run.results().implementation().name();
      String label = name;
      for (int n = 2; !labels.add(label); n++) {
        label = name + " (" + n + ")";
      }
      Map<String, Score> ofRun = scorer.of(run.results(), columns.size());
      Sides sides = scorer.sidesOf(run.results(), columns.size());
      columns.add(new Column(label, run, Mark.of(run, revision, sides != null), ofRun, sides));
    }
    List<Evidence> evidence = rows.stream().map(row -> Evidence.of(row, columns)).toList();
    return new Board(revision, features(suites, scorer.features()), columns, rows, evidence);
  }

  private static List<Row> rows(List<DatedRun> runs, List<Integer> newestFirst) {
    Map<String, Row> rows = new TreeMap<>();
    for (int column : newestFirst) {
      for (CaseResult result : runs.get(column).results().results()) {
        Row old = rows.get(result.id());
        List<@Nullable CaseResult> results =
            old == null ? Arrays.asList(new CaseResult[runs.size()]) : old.results();
        results.set(column, result);
        TestCase testCase =
            old == null || old.testCase() == null ? result.testCase() : old.testCase();
        TestCase twin = old == null ? null : old.twin();
        if (twin == null && result.twin() != null && !Row.differ(testCase, result.testCase())) {
          twin = result.twin().testCase();
        }
        String feature = old == null ? result.feature() : old.feature();
        rows.put(result.id(), new Row(result.id(), feature, testCase, twin, results));
      }
    }
    return List.copyOf(rows.values());
  }

  private static List<Feature> features(List<Results.SuiteInfo> suites, Set<String> scored) {
    Map<String, Feature> features = new LinkedHashMap<>();
    for (Results.SuiteInfo suite : suites) {
      suite.features().forEach(each -> features.putIfAbsent(each.id(), withWebLinksOnly(each)));
    }
    for (String id : scored) {
      features.putIfAbsent(id, new Feature(id, id, "", List.of(), List.of(), List.of(), List.of()));
    }
    return List.copyOf(features.values());
  }

  /** A results file may come from anywhere, and a {@code javascript:} link would run. */
  private static Feature withWebLinksOnly(Feature feature) {
    return new Feature(
        feature.id(),
        feature.title(),
        feature.summary(),
        feature.links().stream().filter(link -> link.url().matches("https?://\\S+")).toList(),
        feature.flags(),
        feature.rules(),
        feature.notModelled());
  }

  /** The features that have cases in this scope. */
  public List<Feature> featuresIn(Scope scope) {
    return features.stream()
        .filter(f -> columns.stream().anyMatch(c -> c.score(f.id()).in(scope).total() > 0))
        .toList();
  }

  public int countDisputed() {
    return (int) rows.stream().filter(Row::disputed).count();
  }

  /** How many distinct bug reports the cases name. */
  public int countBugs() {
    return (int)
        rows.stream()
            .flatMap(row -> Stream.ofNullable(row.testCase()))
            .flatMap(each -> each.bugs().stream())
            .distinct()
            .count();
  }

  public int count(Evidence level) {
    return Collections.frequency(evidence, level);
  }
}
