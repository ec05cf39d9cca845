package org.dartconformance.internal.reports.board;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.model.Validity;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Census;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.Scores;
import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * One run on the board.
 *
 * @param label the implementation's name, numbered if another run has it too
 * @param scores by feature
 * @param sides null at level {@code run}, and if the files do not hold the run's cases
 */
public record Column(
    String label,
    DatedRun run,
    List<Mark> marks,
    Map<String, Score> scores,
    @Nullable Sides sides) {
  /** Stands beside every score of the reference. */
  public static final String NOT_EVIDENCE = "not evidence";

  public static final String WHY_NOT_EVIDENCE =
      "The reference was written together with the cases and is mended until it passes them,"
          + " so its score says nothing of whether the cases are right.";

  private static final Set<String> REFERENCE_NAMES = Set.of("reference", "reference-checked");

  public boolean isReference() {
    return REFERENCE_NAMES.contains(implementation().name());
  }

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
            .collect(Collectors.joining(", "))
        + (isReference() ? ", " + NOT_EVIDENCE : "");
  }

  public Score score(String feature) {
    return scores.getOrDefault(feature, Score.NONE);
  }

  public Score total() {
    return sum(scores);
  }

  /** What to show for a feature: one figure, or below level {@code run} two. */
  public List<Figure> figures(String feature, Scope scope) {
    List<Figure> figures =
        figures(byFeature -> byFeature.getOrDefault(feature, Score.NONE).in(scope));
    Tally accepts = figures.get(0).tally();
    if (sides == null || figures.get(1).tally().total() > 0 || accepts.pass() < accepts.total()) {
      return figures;
    }
    String text = Scores.merelyAccepted(accepts.pass(), implementation().level());
    return List.of(new Figure("accepts", accepts, text), figures.get(1));
  }

  /** The same for all features. */
  public List<Figure> totals(Scope scope) {
    return figures(byFeature -> sum(byFeature).in(scope));
  }

  private List<Figure> figures(Function<Map<String, Score>, Tally> part) {
    return sides == null
        ? List.of(Figure.of("", part.apply(scores)))
        : List.of(
            Figure.of("accepts", part.apply(sides.accepts())),
            Figure.of("rejects", part.apply(sides.rejects())));
  }

  /** Whether the result passes only because a tool that runs nothing found no error. */
  public boolean merelyAccepts(CaseResult result) {
    Level level = implementation().level();
    TestCase testCase = result.testCase();
    return level != Level.RUN
        && result.outcome() == Outcome.PASS
        && testCase != null
        && Census.of(results(), Stream.empty()).validity(testCase).demandAt(level)
            == Validity.Demand.ACCEPT;
  }

  private static Score sum(Map<String, Score> byFeature) {
    return byFeature.values().stream().reduce(Score.NONE, Score::plus);
  }
}
