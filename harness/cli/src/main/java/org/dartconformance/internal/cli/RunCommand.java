package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.run.BazelSharding;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.run.Shard;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Runs cases on an implementation, and gates the verdicts on its expectation file.")
public final class RunCommand extends Subcommand {
  @Mixin CaseOptions cases = new CaseOptions();
  @Mixin ImplementationOptions implementation = new ImplementationOptions();

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--expectations",
      paramLabel = "FILE",
      description = "Default: expectations/<implementation>.yaml, if it exists.")
  @Nullable Path expectations;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only the I-th of N parts, counted from 1.")
  @Nullable String shard;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Runs each case N times, to find flaky ones.")
  int repeat = 1;

  @Option(
      names = "--failed",
      description = "Only the cases that failed the gate in the last run in --out.")
  boolean failed;

  @Option(names = "--force", description = "Also runs cases whose flags the implementation lacks.")
  boolean force;

  @Option(
      names = "--fail-on-restart",
      description = "Fails the gate if a worker or host was restarted and no case explains it.")
  boolean failOnRestart;

  @Override
  public Integer call() throws StartException, InterruptedException {
    Shard part =
        shard == null
            ? BazelSharding.fromEnvironment(System.getenv()).orElse(null)
            : Shard.parse(shard);
    RunOptions options = implementation.with(expectations, part, repeat, force, failOnRestart);
    ResultsFile.warmUp();
    Suite suite = cases.load();
    warnOf(suite);
    Plan plan = Plan.of(suite, cases.select(suite, failed ? lastFailures() : null), options);
    OutputFolder.prepare(output.folder);
    Terminal terminal = new Terminal(out());
    Progress progress = new Progress(terminal, plan);
    Runner.Ending ending;
    try {
      ending = Runner.run(plan, progress);
    } finally {
      progress.stop();
    }
    Results results = ending.results();
    output.finish(terminal, results, expectations);
    if (ending.failure() != null) {
      throw ending.failure();
    }
    if (!results.finished()) {
      return ExitCode.INTERRUPTED;
    }
    return results.differences().isEmpty() ? ExitCode.OK : ExitCode.GATE_FAILS;
  }

  private Set<String> lastFailures() {
    Path file = output.folder.resolve(ResultsFile.NAME);
    Results last = ResultsFile.read(file);
    Set<String> ids = new HashSet<>();
    last.differences().stream()
        .filter(difference -> difference.type() != Difference.Type.RESTARTED)
        .forEach(difference -> ids.add(TestCase.withoutTwin(difference.id())));
    if (ids.isEmpty()) {
      throw new BadInputException(
          TextFile.shown(file), 0, "no case is selected: none failed the gate in this run");
    }
    return ids;
  }
}
