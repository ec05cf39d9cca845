package org.dartconformance.acceptance.gating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.acceptance.gating.Project.GOOD;
import static org.dartconformance.acceptance.gating.Project.bad;

import java.io.BufferedReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.run.OutputFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing stale passes for current, and nothing that was lost passes for written. */
class OutputIT {
  private Project project;

  @BeforeEach
  void writeCases(@TempDir Path folder) {
    project = new Project(folder).withCases(GOOD);
  }

  private Path cannotStart() {
    return project.write("gone.yaml", "worker: [./no-such-tool]");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aRunThatStopsLeavesNoOlderVerdict(int exitCode) {
    assertThat(project.run(project.cases(), "--shard", "1/1").exitCode()).isZero();
    Path notes = project.write("out/notes.md", "mine");

    assertThat(
            project
                .run(project.cases(), "--impl", exitCode == 2 ? "typo" : cannotStart())
                .exitCode())
        .isEqualTo(exitCode);

    assertThat(project.out()).isDirectoryNotContaining("glob:**.{html,xml}");
    assertThat(project.out().resolve("summary.md")).doesNotExist();
    assertThat(notes).hasContent("mine");
    for (Path given : List.of(project.out(), project.out().resolve(OutputFolder.PREVIOUS))) {
      assertThat(
              Conform.call("merge", given, "--out", project.folder().resolve("merged")).exitCode())
          .isEqualTo(2);
    }
  }

  @Test
  void blessAndFailedStillHaveTheRunBefore() {
    project.withCases(GOOD, bad("bad")).gate("known: []");
    project.gateAgain("--impl", "typo");
    project.gateAgain("--impl", "typo");

    assertThat(project.bless().out()).contains("the last run left no results", "added f/bad");
    assertThat(project.gateAgain("--failed").exitCode()).isZero();
    assertThat(project.idsRun()).containsExactly("f/bad");
    assertThat(project.out().resolve(OutputFolder.PREVIOUS)).doesNotExist();
  }

  @Test
  void aRedRunWithoutReportsLeavesNoGreenOnes() {
    project.run(project.cases());
    assertThat(project.out().resolve("summary.md")).exists();

    assertThat(project.withCases(bad("bad")).gate("known: []").exitCode()).isEqualTo(1);

    assertThat(project.out().resolve("summary.md")).doesNotExist();
    assertThat(project.out().resolve("badges/reference.svg")).doesNotExist();
  }

  @Test
  void aMergeThatFailsLeavesNoOlderVerdict() {
    Path merged = project.folder().resolve("merged");
    project.gate("known: []", "--shard", "1/1");
    assertThat(Conform.call("merge", project.out(), "--out", merged).exitCode()).isZero();
    project.gateAgain("--shard", "1/2");

    assertThat(Conform.call("merge", project.out(), "--out", merged).exitCode()).isEqualTo(2);

    assertThat(merged.resolve("results.json")).doesNotExist();
    assertThat(merged.resolve("summary.md")).doesNotExist();
  }

  @Test
  void aKilledRunLeavesNoOlderVerdict() throws Exception {
    project.gate("known: []");
    project.withCases("{id: a, source: 'void main() { while (true) {} }', expect: {stdout: 1}}");
    Process run =
        Conform.process("run", project.cases(), "--timeout", 600, "--out", project.out()).start();
    try (BufferedReader output = run.inputReader(UTF_8)) {
      assertThat(output.readLine()).startsWith("Running");
    } finally {
      run.destroyForcibly().waitFor();
    }

    assertThat(project.out().resolve("results.json")).doesNotExist();
  }

  /** Nobody reads the pipe, so the explanations, far over its capacity, never end. */
  @Test
  void resultsAreSavedBeforeTheyAreExplainedAndSigtermIsObeyed() throws Exception {
    String title = "title: " + "long ".repeat(2000) + ", source";
    project.withCases(
        IntStream.range(0, 40)
            .mapToObj(i -> bad("bad" + i).replace("source", title))
            .toArray(String[]::new));
    Process run = Conform.process("run", project.cases(), "--out", project.out()).start();
    try {
      Path results = project.out().resolve("results.json");
      Instant limit = Instant.now().plusSeconds(120);
      while (!Files.exists(results) && Instant.now().isBefore(limit)) {
        assertThat(run.waitFor(100, TimeUnit.MILLISECONDS)).isFalse();
      }
      assertThat(project.idsRun()).hasSize(40);

      run.toHandle().destroy();
      assertThat(run.waitFor(120, TimeUnit.SECONDS)).isTrue();
      assertThat(run.exitValue()).isEqualTo(143);
    } finally {
      run.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"list --json", "list", "check", "run --no-reports", "list --help"})
  @EnabledOnOs(OS.LINUX)
  void outputThatCannotBeWrittenIsAnError(String command) throws Exception {
    Process run =
        Conform.process(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(project.cases())).toArray())
            .directory(project.folder().toFile())
            .redirectErrorStream(false)
            .redirectOutput(new File("/dev/full"))
            .start();

    assertThat(run.getErrorStream()).asString(UTF_8).contains("standard output cannot be written");
    assertThat(run.waitFor()).isEqualTo(2);
  }

  @Test
  void aReaderThatStopsEarlyIsNoError() throws Exception {
    Process run = Conform.process("list", project.cases()).redirectErrorStream(false).start();
    run.getInputStream().close();

    assertThat(run.getErrorStream()).isEmpty();
    assertThat(run.waitFor()).isZero();
  }
}
