package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Emulation;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.ResultsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cases that are wrong on purpose get every outcome and every mismatch, on real implementations.
 */
class OutcomesIT {
  private static final Path FOLDER = Path.of("src/test/resources/wrong-on-purpose");

  @TempDir Path out;

  private List<CaseResult> runAndCompareWithTitles(
      String impl, String isolation, Path cases, String... filters) {
    Object[] options = {
      "run", cases, "--impl", impl, "--isolation", isolation, "--timeout", 4, "--out", out
    };
    Conform run =
        Conform.call(
            Stream.concat(Stream.of(options), Stream.of(filters).map("--filter="::concat))
                .toArray());

    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    List<CaseResult> results = ResultsFile.read(out).results();
    assertThat(results)
        .allSatisfy(
            result ->
                assertThat(Verdicts.of(result))
                    .as(result.id() + " " + result.observed())
                    .isEqualTo(result.testCase().title()));
    return results;
  }

  @ParameterizedTest
  @ValueSource(strings = {"batch", "case", "process"})
  void everyIsolationOfTheVmGivesEveryVerdict(String isolation) {
    Installed.require("dart-3.7");

    if (Emulation.isOn() && !isolation.equals("batch")) {
      System.out.println("Sampled under emulation: 4 outcomes with --isolation " + isolation + ".");
      assertThat(
              runAndCompareWithTitles(
                  "dart-3.7", isolation, FOLDER, "prints", "rejected", "wrong-throw", "hangs"))
          .hasSize(4);
      return;
    }

    List<CaseResult> results = runAndCompareWithTitles("dart-3.7", isolation, FOLDER);

    assertThat(results).extracting(CaseResult::outcome).contains(Outcome.values());
    assertThat(results).flatExtracting(CaseResult::mismatchTypes).contains(Mismatch.Type.values());
  }

  @Test
  void theReferenceGivesTheSameVerdicts() {
    assertThat(runAndCompareWithTitles("reference", "batch", FOLDER.resolve("outcomes.yaml")))
        .isNotEmpty();
  }

  @Test
  void aCompilerThatStopsAfterTenErrorsHidesNoneInABatch(@TempDir Path folder) throws IOException {
    Installed.require("dart-3.0");
    String early =
        "- {id: early%d, source: 'int a = 1.5; void main() {}', expect: {diagnostics: [{line: 1}]}}\n";
    String both =
        "- {id: both, source: \"class C extends Absent {}\\nconst x = 1 ~/ 0;\", expect: {diagnostics: [{line: 1}, {line: 2}]}}\n";
    Path file =
        Files.writeString(
            folder.resolve("many.yaml"),
            "cases:\n"
                + both
                + IntStream.range(0, 14).mapToObj(early::formatted).collect(Collectors.joining()));

    Conform run = Conform.call("run", file, "--impl", "dart-3.0", "--jobs", 1, "--out", out);

    assertThat(run.exitCode()).as(run.out()).isZero();
  }
}
