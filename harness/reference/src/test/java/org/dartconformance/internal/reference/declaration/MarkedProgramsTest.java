package org.dartconformance.internal.reference.declaration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.Compiler;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program marks its errors with {@code //# kind}, and must have those and no others. */
class MarkedProgramsTest {
  private static final String MARKER = "//# ";

  private static Path folder() throws URISyntaxException {
    return Path.of(MarkedProgramsTest.class.getResource("/declarations").toURI());
  }

  static List<String> programs() throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void reportsExactlyTheMarkedErrors(String name) throws IOException, URISyntaxException {
    String source = Files.readString(folder().resolve(name));
    Problems problems = new Problems();

    Compiler.compile(new Program(source, supportFiles(), Set.of()), Features.SHIPPED, problems);

    Set<String> reported = new TreeSet<>();
    for (Diagnostic diagnostic : problems.diagnostics()) {
      reported.add(diagnostic.file() + ":" + diagnostic.line() + " " + diagnostic.kind());
    }
    assertThat(reported).containsExactlyInAnyOrderElementsOf(marked(source));
  }

  private static Map<String, String> supportFiles() throws IOException, URISyntaxException {
    Map<String, String> support = new HashMap<>();
    try (Stream<Path> files = Files.list(folder().resolve("support"))) {
      for (Path file : files.toList()) {
        support.put("support/" + file.getFileName(), Files.readString(file));
      }
    }
    return support;
  }

  private static List<String> marked(String source) {
    List<String> marked = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int marker = lines.get(i).indexOf(MARKER);
      if (marker >= 0) {
        for (String kind : lines.get(i).substring(marker + MARKER.length()).split(" ")) {
          marked.add(Program.MAIN + ":" + (i + 1) + " " + kind);
        }
      }
    }
    return marked;
  }
}
