package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.run.BazelSharding;
import org.dartconformance.internal.core.run.LastFailures;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.run.Shard;
import org.dartconformance.internal.core.suite.Suite;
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
      description =
          "Default: expectations/<implementation>.yaml in this folder, or else the suite's own.")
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
    LastFailures last = failed ? new LastFailures(output.folder) : null;
    if (last == null) {
      OutputFolder.withdraw(output.folder);
    }
    ResultsFile.warmUp();
    Plan plan = plan(last);
    if (last != null) {
      OutputFolder.withdraw(output.folder);
    }
    OutputFolder.prepare(output.folder);
    int leftOut = last == null ? 0 : last.leftOutOf(plan);
    Terminal terminal = new Terminal(out());
    Progress progress = new Progress(terminal, plan);
    Runner.Ending ending;
    Path saved;
    Unsaved.begin();
    try {
      ending = Runner.run(plan, progress);
      saved = OutputFolder.save(ending.results(), output.folder, leftOut > 0);
    } finally {
      Unsaved.end();
      progress.stop();
    }
    Results results = ending.results();
    progress.finishExplaining(results.finished() || ending.failure() != null);
    List<String> notes = new ArrayList<>(plan.notes());
    if (leftOut > 0) {
      notes.add(
          "note: earlier failures that were not run again: "
              + leftOut
              + ". The next --failed has them.");
    }
    if (last != null && !last.finished()) {
      notes.add("note: the last run was cut short, and --failed leaves out what it did not reach.");
    }
    output.finish(terminal, results, saved, notes, expectations);
    if (ending.failure() != null) {
      throw ending.failure();
    }
    if (!results.finished()) {
      return ExitCode.INTERRUPTED;
    }
    return results.differences().isEmpty() ? ExitCode.OK : ExitCode.GATE_FAILS;
  }

  private Plan plan(@Nullable LastFailures last) {
    Shard part =
        shard == null
            ? BazelSharding.fromEnvironment(System.getenv()).orElse(null)
            : Shard.parse(shard);
    RunOptions options = implementation.with(expectations, part, repeat, force, failOnRestart);
    Suite suite = cases.load();
    warnOf(suite);
    Plan plan = Plan.of(suite, cases.selection(), options);
    if (last == null) {
      return plan;
    }
    if (!given("--impl")) {
      last.requireSameImplementation(plan);
    }
    if (expectations == null) {
      last.requireSameExpectations(plan);
    }
    return last.narrow(plan);
  }
}
