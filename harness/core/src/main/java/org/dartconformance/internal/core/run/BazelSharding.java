package org.dartconformance.internal.core.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;

/** Bazel's test sharding protocol. */
public final class BazelSharding {
  private static final String STATUS_FILE = "TEST_SHARD_STATUS_FILE";

  /** The status files that this JVM touched, which say nothing about the test runner. */
  private static final Set<String> TOUCHED = ConcurrentHashMap.newKeySet();

  private BazelSharding() {}

  /** Whether Bazel splits this test into shards. */
  public static boolean active(Map<String, String> environment) {
    return !Set.of("", "0").contains(environment.getOrDefault("TEST_TOTAL_SHARDS", ""));
  }

  /**
   * Whether the test runner has told Bazel that it shards, as the JUnit 5 runner of rules_jvm does
   * before it discovers tests.
   */
  public static boolean claimedByRunner(Map<String, String> environment) {
    String status = environment.getOrDefault(STATUS_FILE, "");
    return !status.isEmpty() && !TOUCHED.contains(status) && Files.exists(Path.of(status));
  }

  /** The shard that Bazel asks for, if any. Touching its status file tells it that we shard. */
  public static Optional<Shard> fromEnvironment(Map<String, String> environment) {
    String count = environment.getOrDefault("TEST_TOTAL_SHARDS", "");
    String index = environment.getOrDefault("TEST_SHARD_INDEX", "");
    if (!active(environment)) {
      return Optional.empty();
    }
    if (!count.matches("[0-9]{1,6}")
        || !index.matches("[0-9]{1,6}")
        || Integer.parseInt(index) >= Integer.parseInt(count)) {
      throw new BadInputException(
          "TEST_SHARD_INDEX is '"
              + index
              + "' and TEST_TOTAL_SHARDS is '"
              + count
              + "'; the index must be from 0 to one below the total");
    }
    acknowledge(environment);
    return Optional.of(new Shard(Integer.parseInt(index) + 1, Integer.parseInt(count)));
  }

  /** Touches the status file, without which Bazel fails a sharded test. */
  public static void acknowledge(Map<String, String> environment) {
    String status = environment.getOrDefault(STATUS_FILE, "");
    if (!status.isEmpty() && !claimedByRunner(environment)) {
      TOUCHED.add(status);
      AtomicFile.write(Path.of(status), "");
    }
  }
}
