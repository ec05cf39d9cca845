package org.dartconformance.acceptance.gating;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Bazel's shards run every case once, whether or not the JUnit runner shards too. */
class BazelIT {
  private static final int SHARDS = 2;
  private static final String PASSED = "passed: ";

  /** How a test runner shards. */
  enum Sharding {
    NOT_AT_ALL,
    BY_HASH,
    /** What a hash may do to a small suite. */
    ALL_IN_THE_FIRST
  }

  /** A runner that, like that of rules_jvm, claims the sharding and filters after discovery. */
  public static final class TestRunner {
    public static void main(String[] args) throws IOException {
      Sharding sharding = Sharding.valueOf(args[1]);
      int own = Integer.parseInt(System.getenv("TEST_SHARD_INDEX"));
      if (sharding != Sharding.NOT_AT_ALL) {
        Files.writeString(Path.of(System.getenv("TEST_SHARD_STATUS_FILE")), "");
      }
      PostDiscoveryFilter shard =
          test ->
              FilterResult.includedIf(
                  !test.isTest()
                      || switch (sharding) {
                        case NOT_AT_ALL -> true;
                        case BY_HASH -> (test.getUniqueId().hashCode() & 1) == own;
                        case ALL_IN_THE_FIRST -> own == 0;
                      });
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectDirectory(args[0]))
                  .filters(EngineFilter.includeEngines("dart-conformance"), shard)
                  .build(),
              new TestExecutionListener() {
                @Override
                public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                  if (test.isTest() && result.getThrowable().isEmpty()) {
                    System.out.println(PASSED + test.getLegacyReportingName());
                  }
                }
              });
    }
  }

  @ParameterizedTest
  @EnumSource(Sharding.class)
  void everyCaseRunsOnce(Sharding sharding, @TempDir Path folder) throws Exception {
    List<String> names = IntStream.range(0, 8).mapToObj(i -> "c" + i).toList();
    Project project =
        new Project(folder)
            .withCases(
                names.stream().map(id -> Project.GOOD.replace("good", id)).toArray(String[]::new));
    List<String> passed = new ArrayList<>();
    for (int index = 0; index < SHARDS; index++) {
      Path status = folder.resolve("status" + index);
      ProcessBuilder runner =
          new ProcessBuilder(
              Project.java(),
              "-XX:TieredStopAtLevel=1",
              "-Dconform.out=" + project.out(),
              "-cp",
              System.getProperty("java.class.path"),
              TestRunner.class.getName(),
              project.cases().toString(),
              sharding.name());
      runner.environment().put("TEST_TOTAL_SHARDS", String.valueOf(SHARDS));
      runner.environment().put("TEST_SHARD_INDEX", String.valueOf(index));
      runner.environment().put("TEST_SHARD_STATUS_FILE", status.toString());
      Conform.finish(runner)
          .out()
          .lines()
          .filter(line -> line.startsWith(PASSED))
          .forEach(passed::add);
      assertThat(status).exists();
    }

    assertThat(passed)
        .containsExactlyInAnyOrderElementsOf(names.stream().map(id -> PASSED + "f/" + id).toList());
  }
}
