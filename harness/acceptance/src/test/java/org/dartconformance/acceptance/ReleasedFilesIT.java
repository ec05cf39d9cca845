package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.core.gate.IdPattern;
import org.dartconformance.internal.core.gate.RetiredIds;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;

/** What users stored with release 0.1.0 still opens, whole. That release wrote the fixtures. */
class ReleasedFilesIT {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @Test
  void everyReleasedIdIsStillACaseOrIsRetired() throws IOException {
    Set<String> live = Suite.load(Home.locate(), List.of()).ids();
    RetiredIds retired = RetiredIds.of(Home.locate());
    List<String> released = Files.readAllLines(RELEASED.resolve("ids.txt"));

    assertThat(released).hasSize(1096 + 368);
    assertThat(released)
        .filteredOn(id -> !live.contains(id) && retired.reasonFor(new IdPattern(id)).isEmpty())
        .as("ids that left the suite and are not in cases/retired.yaml")
        .isEmpty();
  }
}
