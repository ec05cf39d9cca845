package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The public packages keep all that release 0.1.0 had. {@link PublicApi} recorded that. */
class PublicApiIT {
  @Test
  void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released/api.txt"));
    Set<String> types = new TreeSet<>();
    released.forEach(line -> types.add(line.substring(0, line.indexOf(':'))));
    List<String> now = new ArrayList<>();
    for (String type : types) {
      now.addAll(PublicApi.of(Class.forName(type)));
    }

    assertThat(types)
        .contains(
            "org.dartconformance.api.Adapter",
            "org.dartconformance.cli.ConformMain",
            "org.dartconformance.junit.ConformanceSuite");
    assertThat(released).filteredOn(line -> !now.contains(line)).as("broken promises").isEmpty();
  }
}
