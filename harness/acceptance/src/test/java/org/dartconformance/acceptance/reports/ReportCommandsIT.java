package org.dartconformance.acceptance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code report} and {@code diff} on files that hold only the contract's keys, and on bad ones. */
class ReportCommandsIT {
  @TempDir Path folder;

  private Path results(String name, String outcome) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        """
        {"format": 1, "implementation": {"name": "mine", "version": "1", "level": "run"},
         "results": [{"id": "f/a", "feature": "f", "outcome": "%s"}]}
        """
            .formatted(outcome));
  }

  private Conform report(Object... inputs) {
    List<Object> words = new ArrayList<>(List.of("report"));
    words.addAll(List.of(inputs));
    words.addAll(List.of("--out", folder.resolve("kept/site")));
    words.addAll(List.of("--history", folder.resolve("kept/history")));
    return Conform.call(words.toArray());
  }

  private Map<Path, String> kept() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve("kept"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"format": 1, "implementation": {"name": "mi   | truncated
          {"name": "a package.json"}                     | not a results file
          <testsuites/>                                  | not JSON
          {"format": 2, "implementation": {}}            | format 2 is newer
          """)
  void aBadFileIsNamedAndTheSiteAndHistoryStayWhole(String content, String cause)
      throws IOException {
    assertThat(report(results("old.json", "pass")).out()).contains("Dashboard: ", "index.html");
    Map<Path, String> before = kept();
    Path bad = Files.writeString(folder.resolve("bad.json"), content);

    Conform asResults = report(results("new.json", "fail"), bad);
    Conform asFindings = report(results("new.json", "fail"), "--whatif", bad);

    assertThat(asResults.exitCode()).isEqualTo(2);
    assertThat(asResults.err()).hasLineCount(1).contains("bad.json:1: ", cause);
    assertThat(asFindings.exitCode()).isEqualTo(2);
    assertThat(asFindings.err()).hasLineCount(1).contains("bad.json");
    assertThat(kept()).isEqualTo(before);
  }

  @Test
  void diffExitsWithOneOnARegressionAlone() throws Exception {
    Path passing = results("passing.json", "pass");
    Path failing = results("failing.json", "fail");

    Conform regressed = Conform.finish(Conform.process("diff", passing, failing));

    assertThat(regressed.out()).contains("Regressions (1)", "f/a  pass -> fail");
    assertThat(regressed.exitCode()).isEqualTo(1);
    assertThat(Conform.call("diff", failing, passing).exitCode()).isZero();
    assertThat(Conform.call("diff", passing, folder.resolve("absent.json")).exitCode())
        .isEqualTo(2);
  }
}
