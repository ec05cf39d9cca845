package org.dartconformance.internal.core.framework;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Publisher;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.text.FailureText;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.core.text.ScoreTable;
import org.dartconformance.internal.input.BadInputException;

/** A run on behalf of a test framework. It leaves the same files behind as {@code conform run}. */
public final class FrameworkRun {
  private FrameworkRun() {}

  /** The tags or groups of a case: its feature, its flags, and what sort of case it is. */
  public static Set<String> labels(TestCase testCase) {
    Set<String> labels = new LinkedHashSet<>(List.of(testCase.feature()));
    labels.addAll(testCase.needs());
    labels.add(testCase.proposal() ? "proposed" : "shipped");
    labels.add(testCase.expect().negative() ? "negative" : "positive");
    return labels;
  }

  /**
   * Runs those of the plan's cases that the framework's own filters left.
   *
   * @param verdicts hears of each case by its id
   * @return what fails the run as a whole, such as a stale entry or an implementation that cannot
   *     start; cases may then have got no verdict
   */
  public static Optional<String> run(
      Configuration configuration,
      Plan whole,
      Set<String> ids,
      BiConsumer<String, TestVerdict> verdicts) {
    Plan plan = whole.narrowedTo(ids);
    try {
      Path out = configuration.outFolder();
      OutputFolder.prepare(out);
      Runner.Ending ending =
          Runner.run(
              plan,
              (result, differences) ->
                  verdicts.accept(result.id(), TestVerdict.of(plan, result, differences)));
      leaveFiles(ending.results(), out);
      StartException failure = ending.failure();
      return failure == null
          ? problemOf(ending.results())
          : Optional.of(Printable.of(String.valueOf(failure.getMessage())));
    } catch (StartException | BadInputException e) {
      return Optional.of(Printable.of(String.valueOf(e.getMessage())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("the run was interrupted");
    }
  }

  private static void leaveFiles(Results results, Path out) {
    Map<String, Path> written =
        new LinkedHashMap<>(Map.of("Results", ResultsFile.write(results, out)));
    written.putAll(Publisher.publishAll(results, out));
    StringBuilder text =
        new StringBuilder(
            results.implementation().name() + " " + results.implementation().version() + "\n");
    text.append(ScoreTable.of(results)).append(Restarts.text(results.restarts()));
    written.forEach(
        (label, path) ->
            text.append(label).append(": ").append(path.toAbsolutePath().normalize()).append('\n'));
    System.out.print(Printable.of(text.toString()));
  }

  private static Optional<String> problemOf(Results results) {
    if (!results.finished()) {
      return Optional.of("the run was interrupted");
    }
    return results.differences().stream()
        .filter(difference -> difference.type().runLevel())
        .map(difference -> Printable.of(FailureText.heading(difference)))
        .reduce((first, second) -> first + "\n" + second);
  }
}
