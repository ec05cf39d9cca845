package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.internal.adapters.process.Tool;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaScriptWorkerIT {
  private static final Path WORKER = Conform.HOME.resolve("examples/worker/js-worker.yaml");

  @TempDir Path folder;

  @BeforeEach
  void requireNode() {
    Installed.require(Tool.onPath("node").isPresent(), "there is no node");
  }

  @Test
  void theDoctorIsContent() {
    Conform doctor = Conform.call("doctor", "--impl", WORKER);

    assertThat(doctor.out())
        .contains("ok       reports a syntax error on its line")
        .doesNotContain("problem ");
    assertThat(doctor.exitCode()).isZero();
  }

  @Test
  void itIsJudgedOnWhatItsParserFinds() throws IOException {
    String cases =
        """
        cases:
          - {id: long, source: "void main() => print('%s\\u2028)'); // (", expect: {stdout: ''}}
          - {id: bracket, source: "void main() {\\n]", expect: {diagnostics: [{line: 2, kind: syntax}]}}
          - {id: missed, source: 'class {}', expect: {diagnostics: [{line: 1, kind: syntax}]}}
        """
            .formatted("é".repeat(100_000));
    Path file =
        Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("c.yaml"), cases);

    Conform run = Conform.call("run", file, "--impl", WORKER, "--no-reports", "--out", folder);

    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    Results results = ResultsFile.read(folder);
    assertThat(Verdicts.of(results))
        .isEqualTo(
            Map.of(
                "own/long", "pass", "own/bracket", "pass", "own/missed", "fail [missing-error]"));
    assertThat(results.restarts()).isEmpty();
  }
}
