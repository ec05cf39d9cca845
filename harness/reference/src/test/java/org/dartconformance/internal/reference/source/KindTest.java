package org.dartconformance.internal.reference.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class KindTest {
  @Test
  void hasExactlyTheKindsOfTheSuite() throws IOException {
    String marker = "  - id: ";
    List<String> ids =
        Files.readAllLines(Path.of(System.getProperty("conform.home"), "cases", "diagnostics.yaml"))
            .stream()
            .filter(line -> line.startsWith(marker))
            .map(line -> line.substring(marker.length()))
            .toList();

    assertThat(Kind.values()).extracting(Kind::id).containsExactlyInAnyOrderElementsOf(ids);
  }
}
