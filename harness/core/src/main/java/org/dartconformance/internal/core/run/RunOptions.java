package org.dartconformance.internal.core.run;

import java.nio.file.Path;
import java.time.Duration;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.input.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How to run the chosen cases.
 *
 * @param impl a name or a file, as for {@code --impl}
 * @param expectations null for the implementation's file in the project, if there is one
 * @param force whether to run cases whose flags the implementation lacks
 * @param failOnRestart whether restarts that no case explains fail the gate
 */
public record RunOptions(
    String impl,
    @Nullable Path expectations,
    int jobs,
    Duration timeout,
    Isolation isolation,
    @Nullable Shard shard,
    int repeat,
    boolean force,
    boolean failOnRestart) {

  public static final int DEFAULT_TIMEOUT_SECONDS = 10;

  private static final int MAX_JOBS = 1024;
  private static final int MAX_TIMEOUT_SECONDS = 86_400;

  public RunOptions {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new BadInputException("jobs must be between 1 and " + MAX_JOBS + ", not " + jobs);
    } else if (repeat < 1) {
      throw new BadInputException("repeat must be 1 or more, not " + repeat);
    }
  }

  /** The defaults for an implementation. */
  public static RunOptions of(String impl) {
    return new RunOptions(
        impl,
        null,
        defaultJobs(),
        timeoutOf(DEFAULT_TIMEOUT_SECONDS),
        Isolation.BATCH,
        null,
        1,
        false,
        false);
  }

  public static int defaultJobs() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Validates a time limit that the user gave in seconds. */
  public static Duration timeoutOf(double seconds) {
    if (!(seconds >= 0.001 && seconds <= MAX_TIMEOUT_SECONDS)) {
      throw new BadInputException(
          "the timeout must be between 0.001 and " + MAX_TIMEOUT_SECONDS + " seconds");
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }

  RunOptions withShard(@Nullable Shard part) {
    return new RunOptions(
        impl, expectations, jobs, timeout, isolation, part, repeat, force, failOnRestart);
  }

  public Settings settings(Vocabulary vocabulary) {
    return new Settings(timeout, jobs, isolation, vocabulary.flags().keySet());
  }
}
