package org.dartconformance.internal.reference.declaration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Compilation;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.source.Features;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program marks its errors with {@code //# kind}, and must have those and no others. */
class MarkedProgramsTest {
  private static final String MARKER = "//# ";

  static List<String> programs() {
    return MarkedPrograms.names();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void reportsExactlyTheMarkedErrors(String name) {
    String source = MarkedPrograms.source(name);

    Compilation compilation =
        ProgramCompiler.compile(PLATFORM, MarkedPrograms.withSupport(source), Features.SHIPPED);

    Set<String> reported = new TreeSet<>();
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      reported.add(diagnostic.file() + ":" + diagnostic.line() + " " + diagnostic.kind());
    }
    assertThat(reported).containsExactlyInAnyOrderElementsOf(marked(source));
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
