package org.dartconformance.internal.reports.board;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.Names;

/**
 * One run on the board.
 *
 * @param label the implementation's name, numbered if another run has it too
 * @param scores by feature
 */
public record Column(String label, DatedRun run, List<Mark> marks, Map<String, Score> scores) {
  public Results results() {
    return run.results();
  }

  public Results.Tested implementation() {
    return results().implementation();
  }

  /** Such as "run". */
  public String level() {
    return Names.of(implementation().level());
  }

  /** What a score must not be quoted without, such as "level run, incomplete". */
  public String caveats() {
    return Stream.concat(Stream.of("level " + level()), marks.stream().map(Mark::label))
        .collect(Collectors.joining(", "));
  }

  public Score score(String feature) {
    return scores.getOrDefault(feature, Score.NONE);
  }

  public Score total() {
    return scores.values().stream().reduce(Score.NONE, Score::plus);
  }
}
