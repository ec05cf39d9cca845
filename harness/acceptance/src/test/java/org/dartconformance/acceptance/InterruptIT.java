package org.dartconformance.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptIT {
  @TempDir Path folder;

  /** A terminal sends Ctrl-C to the children too; a CI system may signal the harness alone. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void finishedResultsAreSavedAndNoChildIsLeft(boolean childrenToo) throws Exception {
    Installed.require("dart-3.7");
    Path cases =
        Files.writeString(
            folder.resolve("c.yaml"),
            """
            cases:
              - {id: a, source: 'void main() => print(1);', expect: {stdout: 1}}
              - {id: b, source: 'void main() => print(1);', expect: {stdout: 2}}
              - {id: c, source: 'void main() { while (true) {} }', expect: {stdout: 3}}
            """);
    Process run =
        Conform.process(
                "run", cases, "--impl", "dart-3.7", "--jobs", 1, "--timeout", 600, "--out", folder)
            .start();
    try (BufferedReader output = run.inputReader(UTF_8)) {
      assertThat(output.lines().anyMatch(line -> line.contains("rerun:"))).isTrue();
      List<ProcessHandle> children = run.descendants().toList();
      assertThat(children).isNotEmpty();

      // The JVM shuts down in the same way on SIGINT, which a background build may have to ignore.
      run.toHandle().destroy();
      if (childrenToo) {
        children.forEach(ProcessHandle::destroy);
      }

      assertThat(output.lines()).anyMatch(line -> line.startsWith("Incomplete:"));
      assertThat(run.waitFor()).isGreaterThan(128);
      assertThat(children).noneMatch(ProcessHandle::isAlive);
    } finally {
      run.destroyForcibly();
    }
    Results results = ResultsFile.read(folder);
    assertThat(results.finished()).isFalse();
    assertThat(Verdicts.of(results).values()).containsExactly("pass", "fail [wrong-output]");
    assertThat(
            Conform.finish(
                    Conform.process(
                        "bless",
                        "--impl",
                        "dart-3.7",
                        "--out",
                        folder,
                        "--expectations",
                        folder.resolve("e.yaml")))
                .out())
        .contains("incomplete");
  }
}
