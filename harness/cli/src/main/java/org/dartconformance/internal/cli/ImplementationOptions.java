package org.dartconformance.internal.cli;

import java.nio.file.Path;
import org.dartconformance.api.Isolation;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.run.Shard;
import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that starts an implementation. */
public final class ImplementationOptions {
  @Option(
      names = "--impl",
      paramLabel = "NAME|FILE",
      description = "The implementation, or a file that describes one. Default: ${DEFAULT-VALUE}.")
  String impl = Adapters.DEFAULT;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many programs or batches run at once. Default: the number of cores.")
  int jobs = RunOptions.defaultJobs();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The time limit for each case, start-up not counted. Default: "
              + RunOptions.DEFAULT_TIMEOUT_SECONDS
              + ".")
  double timeout = RunOptions.DEFAULT_TIMEOUT_SECONDS;

  @Option(
      names = "--isolation",
      paramLabel = "batch|case|process",
      description = "What cases may share. Default: batch.")
  String isolation = Names.of(Isolation.BATCH);

  /** These options, for a plain run with no gate of its own. */
  public RunOptions plain() {
    return with(null, null, 1, false, false);
  }

  RunOptions with(
      @Nullable Path expectations,
      @Nullable Shard shard,
      int repeat,
      boolean force,
      boolean failOnRestart) {
    return new RunOptions(
        impl,
        expectations,
        jobs,
        RunOptions.timeoutOf(timeout),
        Names.parse(Isolation.class, "isolation", isolation),
        shard,
        repeat,
        force,
        failOnRestart);
  }
}
