package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.WholeRun;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.ResultsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two real parsers, over the line protocol. */
class ParsersIT {
  @TempDir Path out;

  private static WholeRun run(String parser) {
    Installed.require(parser);
    return WholeRun.on(parser);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dart-fmt", "tree-sitter"})
  void theGateHoldsAndTheDoctorIsContent(String parser) {
    Conform run = run(parser).call();
    Conform doctor = Conform.call("doctor", "--impl", parser);

    assertThat(run.exitCode()).as(run.out()).isZero();
    assertThat(ResultsFile.read(run(parser).out()).implementation().level()).isEqualTo(Level.PARSE);
    assertThat(doctor.exitCode()).as(doctor.out()).isZero();
  }

  @Test
  void theAnalyzersParserAcceptsEveryDotShorthandCaseThatExpectsNoSyntaxError() {
    List<CaseResult> valid =
        ResultsFile.read(run("dart-fmt").out()).results().stream()
            .filter(
                result ->
                    result.needs().contains("dot-shorthands")
                        && Set.of("dot-shorthands", "extension-types").containsAll(result.needs()))
            .filter(
                result ->
                    result.testCase().expect().diagnostics().stream()
                        .noneMatch(each -> each.kinds().contains("syntax")))
            .toList();

    assertThat(valid)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            result -> {
              assertThat(result.outcome()).as(result.id()).isEqualTo(Outcome.PASS);
              assertThat(result.observed().diagnostics()).as(result.id()).isEmpty();
            });
    System.out.println("dart-fmt accepts all " + valid.size() + " such dot-shorthand cases.");
  }

  @Test
  void aListOfErrorsThatTheFormatterCutsIsNoAnswer() throws IOException {
    Installed.require("dart-fmt");
    Path program = Files.writeString(out.resolve("many.dart"), "var x = ;\n".repeat(11));

    Conform exec = Conform.call("exec", program, "--impl", "dart-fmt");

    assertThat(exec.out() + exec.err()).contains("only the first ten errors");
  }
}
