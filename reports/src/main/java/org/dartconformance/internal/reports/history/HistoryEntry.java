package org.dartconformance.internal.reports.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Score;
import org.dartconformance.internal.reports.board.Sides;
import org.dartconformance.internal.reports.board.Tally;
import org.dartconformance.internal.reports.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The scores of one run.
 *
 * @param started an ISO-8601 instant
 * @param whole whether the run finished, on the whole suite, without {@code --force}
 * @param scores by feature
 */
public record HistoryEntry(
    int format,
    String started,
    String implementation,
    String version,
    String level,
    @Nullable String revision,
    @JsonInclude(JsonInclude.Include.ALWAYS) boolean whole,
    List<FeatureScore> scores) {

  static final int FORMAT = 1;

  /** One feature's outcomes; below level {@code run} also those of each side, if they are known. */
  public record FeatureScore(
      String feature,
      Tally shipped,
      Tally proposed,
      @Nullable Score accepts,
      @Nullable Score rejects) {
    static FeatureScore of(String feature, Score score, @Nullable Sides sides) {
      return new FeatureScore(
          feature,
          score.shipped(),
          score.proposed(),
          sides == null ? null : sides.accepts().getOrDefault(feature, Score.NONE),
          sides == null ? null : sides.rejects().getOrDefault(feature, Score.NONE));
    }
  }

  static HistoryEntry of(Column column) {
    Results.Run run = column.results().run();
    boolean wholeSuite = run == null || (run.wholeSuite() && run.shard() == null && !run.forced());
    List<FeatureScore> scores = new ArrayList<>();
    column.scores().forEach((id, score) -> scores.add(FeatureScore.of(id, score, column.sides())));
    return new HistoryEntry(
        FORMAT,
        column.run().started().toString(),
        column.implementation().name(),
        column.implementation().version(),
        column.level(),
        column.run().revision(),
        column.results().finished() && wholeSuite,
        scores);
  }

  /** Equal for two reports of one run, and different for any two runs. */
  String fileName() {
    String content =
        scores.stream()
            .map(score -> score.feature() + ran(score.shipped()) + ran(score.proposed()))
            .collect(Collectors.joining("\n"));
    String digest =
        Text.digest(started, implementation, version, level, revision + " " + whole, content);
    return "run-" + started.replaceAll("\\..*|\\W", "") + "-" + digest + ".json";
  }

  private static String ran(Tally tally) {
    return " " + tally.pass() + " " + tally.fail() + " " + tally.unsupported();
  }
}
