package org.dartconformance.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.YamlFiles;
import org.dartconformance.internal.fuzz.search.Counts;
import org.dartconformance.internal.fuzz.search.Search;
import org.dartconformance.internal.fuzz.search.SearchPlan;
import org.dartconformance.internal.input.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fuzz",
    description =
        "Searches for programs on which an implementation and the reference disagree, and writes small cases.",
    footer =
        "%nExit codes: 0 nothing was found, 1 there are findings, 2 bad usage or input, 3 the implementation could not start.")
public final class FuzzCommand extends Subcommand {
  static final String FINDINGS = "findings";

  private static final int DEFAULT_COUNT = 1000;
  private static final int MOST_SECONDS = 31_536_000;

  @Mixin CaseOptions cases = new CaseOptions();
  @Mixin ImplementationOptions implementation = new ImplementationOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same programs. Default: a new one, which is printed.")
  @Nullable Long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many programs to try. Default: " + DEFAULT_COUNT + ", or no limit with --seconds.")
  @Nullable Integer count;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Tries no new program after this time, and reduces none after twice that.")
  @Nullable Double seconds;

  @Option(
      names = "--enable",
      paramLabel = "FLAG",
      split = ",",
      description = "Flags to turn on in every program.")
  List<String> enabled = new ArrayList<>();

  @Option(
      names = "--language-version",
      paramLabel = "3.N",
      description =
          "The version to judge at. Default: what the implementation's version and flags imply.")
  @Nullable String languageVersion;

  @Option(
      names = "--expectations",
      paramLabel = "FILE",
      description = "The known faults, which are not reported. Default: as for run.")
  @Nullable Path expectations;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Findings go to DIR/" + FINDINGS + ". Default: ${DEFAULT-VALUE}.")
  Path folder = Path.of(DEFAULT_OUT);

  @Override
  public Integer call() throws StartException, InterruptedException {
    SearchPlan.Scope scope = scope();
    RunOptions options = implementation.with(expectations, null, 1, false, false);
    Suite suite = cases.load();
    warnOf(suite);
    Plan run = Plan.of(suite, cases.selection(), options);
    SearchPlan plan =
        SearchPlan.of(
            run, Stream.concat(restOfSuite(suite), earlierFindings(run).stream()).toList(), scope);
    OutputFolder.prepare(folder);
    OutputFolder.prepare(folder.resolve(FINDINGS));
    Counts counts = new Counts();
    FuzzProgress progress =
        new FuzzProgress(new Terminal(out()), plan, counts, folder, options.impl());
    boolean finished = false;
    try {
      Search.run(plan, counts, progress);
      finished = true;
    } finally {
      progress.end(finished);
    }
    if (counts.tried() > 0 && counts.unsupported() == counts.tried()) {
      throw new BadInputException(
          "nothing was judged: " + plan.adapter().name() + " supports none of the programs");
    }
    return counts.findings() == 0 ? ExitCode.OK : ExitCode.GATE_FAILS;
  }

  private SearchPlan.Scope scope() {
    if (count != null && count < 1) {
      throw new BadInputException("--count must be 1 or more, not " + count);
    } else if (seconds != null && !(seconds >= 1 && seconds <= MOST_SECONDS)) {
      throw new BadInputException("--seconds must be between 1 and " + MOST_SECONDS);
    }
    return new SearchPlan.Scope(
        new TreeSet<>(enabled),
        seed == null ? new Random().nextInt(Integer.MAX_VALUE) : seed,
        count != null ? count : seconds == null ? DEFAULT_COUNT : Integer.MAX_VALUE,
        seconds == null ? null : Duration.ofMillis(Math.round(seconds * 1000)),
        languageVersion);
  }

  /** The suite's listed and disputed cases are known faults, also in a search from other cases. */
  private static Stream<TestCase> restOfSuite(Suite loaded) {
    Set<String> ids = loaded.ids();
    return loaded.whole()
        ? Stream.empty()
        : Suite.load(loaded.home(), List.of()).cases().stream()
            .filter(each -> !ids.contains(each.id()));
  }

  /** An expectation file can list the findings of an earlier search, and those are known faults. */
  private List<TestCase> earlierFindings(Plan run) {
    Path findings = folder.resolve(FINDINGS);
    boolean areListed =
        run.expectations().known().stream()
            .flatMap(entry -> entry.ids().stream())
            .anyMatch(id -> id.text().startsWith(FINDINGS + "/"));
    return areListed && Files.isDirectory(findings) && !YamlFiles.under(findings).isEmpty()
        ? Suite.load(run.suite().home(), List.of(findings)).named()
        : List.of();
  }
}
