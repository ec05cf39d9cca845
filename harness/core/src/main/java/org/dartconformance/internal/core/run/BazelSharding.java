package org.dartconformance.internal.core.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;

/** Bazel's test sharding protocol. */
public final class BazelSharding {
  private BazelSharding() {}

  /** The shard that Bazel asks for, if any. Touching its status file tells it that we shard. */
  public static Optional<Shard> fromEnvironment(Map<String, String> environment) {
    String count = environment.getOrDefault("TEST_TOTAL_SHARDS", "");
    String index = environment.getOrDefault("TEST_SHARD_INDEX", "");
    if (count.isEmpty() || count.equals("0")) {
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
    String status = environment.getOrDefault("TEST_SHARD_STATUS_FILE", "");
    if (!status.isEmpty()) {
      AtomicFile.write(Path.of(status), "");
    }
    return Optional.of(new Shard(Integer.parseInt(index) + 1, Integer.parseInt(count)));
  }
}
