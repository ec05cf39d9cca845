package org.dartconformance.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Emulation;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.internal.core.results.ResultsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzIT {
  @TempDir Path folder;

  private Path noKnownFaults() throws IOException {
    return Files.writeString(folder.resolve("none.yaml"), "format: 1\n");
  }

  /** With a case of its own, a test's programs stay the same when the suite grows. */
  private Path ownCase() throws IOException {
    return Files.writeString(
        folder.resolve("own.yaml"),
        """
        cases:
          - id: lamp
            source: |
              class Lamp { int watts = 40; }
              extension Dimming on Lamp { int get dimmed => watts ~/ 2; }
              void main() {
                final lamp = Lamp();
                lamp.watts = 60;
                print(lamp.dimmed);
              }
            expect: {stdout: 30}
        """);
  }

  @Test
  void findingsFailOnTheParserAndPassOnTheReference() throws IOException {
    Installed.require("tree-sitter");
    Conform search =
        Conform.call(
            "fuzz",
            "--impl",
            "tree-sitter",
            "--seed",
            1,
            "--count",
            200,
            "--out",
            folder,
            "--expectations",
            noKnownFaults());
    assertThat(search.exitCode()).as(search.out() + search.err()).isOne();
    assertThat(search.out())
        .contains("Tried 200 programs", "the reference may be the one at fault");
    Path findings = folder.resolve("findings");
    assertThat(
            Conform.call("run", findings, "--no-reports", "--out", folder.resolve("reference"))
                .exitCode())
        .isZero();
    Conform.call(
        "run",
        findings,
        "--impl",
        "tree-sitter",
        "--no-reports",
        "--out",
        folder.resolve("parser"));
    assertThat(Verdicts.of(ResultsFile.read(folder.resolve("parser"))).values())
        .hasSizeGreaterThan(2)
        .allMatch(verdict -> verdict.startsWith("fail"));

    Path blessed = folder.resolve("blessed.yaml");
    Conform.call(
        "bless",
        "--impl",
        "tree-sitter",
        "--out",
        folder.resolve("parser"),
        "--expectations",
        blessed);
    Conform again =
        Conform.call(
            "fuzz",
            "--impl",
            "tree-sitter",
            "--seed",
            1,
            "--count",
            200,
            "--out",
            folder,
            "--expectations",
            blessed);
    assertThat(again.exitCode()).as(again.out() + again.err()).isZero();
  }

  @Test
  void theReferenceIsSoundOnASample() throws IOException {
    Conform search =
        Conform.call(
            "fuzz",
            ownCase(),
            "--enable",
            "metaobjects",
            "--seed",
            1,
            "--count",
            200,
            "--out",
            folder);
    assertThat(search.out()).contains("reference-checked", "No finding.");
    assertThat(search.exitCode()).isZero();
  }

  @Test
  void dartAgreesWithTheReferenceOnASample() throws IOException {
    Installed.require("dart-3.7");
    int count = Emulation.count("generated programs on dart-3.7", 40, 20);
    Conform search =
        Conform.call(
            "fuzz",
            ownCase(),
            "--impl",
            "dart-3.7",
            "--seed",
            1,
            "--count",
            count,
            "--jobs",
            1,
            "--timeout",
            60,
            "--out",
            folder);
    assertThat(search.out())
        .contains("at language version 3.7", "Tried " + count + " programs", "No finding.");
  }

  @Test
  void ctrlCKeepsWhatWasFound() throws Exception {
    Installed.require("tree-sitter");
    Process search =
        Conform.process(
                "fuzz",
                "--impl",
                "tree-sitter",
                "--seed",
                1,
                "--seconds",
                600,
                "--out",
                folder,
                "--expectations",
                noKnownFaults())
            .start();
    try (BufferedReader output = search.inputReader(UTF_8)) {
      assertThat(output.lines().anyMatch(line -> line.endsWith(".yaml"))).isTrue();
      List<ProcessHandle> children = search.descendants().toList();
      search.toHandle().destroy();
      assertThat(output.lines())
          .anyMatch(line -> line.endsWith("and was stopped."))
          .noneMatch(line -> line.contains("Exception"));
      assertThat(search.waitFor()).isGreaterThan(128);
      assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    } finally {
      search.destroyForcibly();
    }
    assertThat(Conform.call("check", folder.resolve("findings")).exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--count=0 | --count must be 1 or more",
        "--seconds=0 | --seconds must be between",
        "--seed=x | --seed",
        "--enable=varianse | unknown flag 'varianse'",
        "--enable=extension-wins,extension-clash-error | contradict each other",
        "--feature=nothing | unknown feature",
        "--language-version=4.0 | from 3.0 to",
        "--expectations=missing.yaml | missing.yaml"
      })
  void badInputIsNamed(String option, String message) {
    Conform search = Conform.call("fuzz", option, "--out", folder);
    assertThat(search.exitCode()).isEqualTo(2);
    assertThat(search.err()).contains(message).doesNotContain("\tat ");
  }
}
