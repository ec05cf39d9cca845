package org.dartconformance.internal.core.framework;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Publisher;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.run.BazelSharding;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.run.Scope;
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
    labels.add(Scope.of(testCase).toString());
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
    try {
      Path out = configuration.outFolder();
      OutputFolder.withdraw(out);
      Plan plan = share(whole, ids, System.getenv());
      Set<String> elsewhere = new TreeSet<>(ids);
      plan.cases().forEach(each -> elsewhere.remove(each.id()));
      elsewhere.forEach(id -> verdicts.accept(id, TestVerdict.IN_ANOTHER_SHARD));
      OutputFolder.prepare(out);
      // Explaining a difference takes time, so it waits until the results are saved.
      Map<CaseResult, List<Difference>> differing = new LinkedHashMap<>();
      Runner.Ending ending =
          Runner.run(
              plan,
              (result, differences) -> {
                if (differences.isEmpty()) {
                  verdicts.accept(result.id(), TestVerdict.of(plan, result, differences));
                } else {
                  differing.put(result, differences);
                }
              });
      Path saved;
      try {
        saved = OutputFolder.save(ending.results(), out, false);
      } finally {
        differing.forEach(
            (result, differences) ->
                verdicts.accept(result.id(), TestVerdict.of(plan, result, differences)));
      }
      publish(plan, ending.results(), saved, out);
      StartException failure = ending.failure();
      return failure == null
          ? problemOf(ending.results())
          : Optional.of(Printable.of(String.valueOf(failure.getMessage())));
    } catch (StartException | BadInputException | InvalidPathException e) {
      return Optional.of(Printable.of(String.valueOf(e.getMessage())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("the run was interrupted");
    }
  }

  /** For a run that its configuration stops: older results must not pass for its own. */
  public static void abandon(Configuration configuration) {
    try {
      OutputFolder.withdraw(configuration.outFolder());
    } catch (BadInputException | InvalidPathException e) {
      System.err.println(Printable.of(String.valueOf(e.getMessage())));
    }
  }

  /**
   * This process's part of the plan. Under Bazel the test runner may have taken a shard already,
   * and a shard of that would lose cases. So the harness shards only if the runner has not claimed
   * to, and has left every case in.
   */
  private static Plan share(Plan whole, Set<String> ids, Map<String, String> environment) {
    Plan left = whole.narrowedTo(ids);
    if (!BazelSharding.active(environment) || whole.options().shard() != null) {
      return left;
    } else if (ids.size() < whole.cases().size() || BazelSharding.claimedByRunner(environment)) {
      BazelSharding.acknowledge(environment);
      return left.checkingIds(whole.checksIds());
    }
    return whole.withShard(BazelSharding.fromEnvironment(environment).orElse(null));
  }

  private static void publish(Plan plan, Results results, Path saved, Path out) {
    Map<String, Path> written = new LinkedHashMap<>(Map.of("Results", saved));
    written.putAll(Publisher.publishAll(results, out));
    StringBuilder text =
        new StringBuilder(
            results.implementation().name() + " " + results.implementation().version() + "\n");
    text.append(ScoreTable.of(results)).append(Restarts.text(results.restarts()));
    plan.notes().forEach(note -> text.append(note).append('\n'));
    Scope.hint(results, "-Dconform.scope=shipped")
        .ifPresent(hint -> text.append(hint).append('\n'));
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
