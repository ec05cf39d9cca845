package org.dartconformance.acceptance.gating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.acceptance.gating.Project.bad;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar in a folder of its own, with no checkout. */
class JarAloneIT {
  private static final String CASE = "variance/type-test-on-in";

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void theWorkingDirectorysFileOutranksTheBundledOneAndHintsNameTheJar() throws Exception {
    project.write(
        "expectations/reference.yaml", "known: [{id: " + CASE + ", outcome: fail, reason: r}]");

    Conform run = project.jar("run", "--filter", CASE);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "UNEXPECTED PASS",
            "\n  cases/variance/",
            "rerun: java -jar conform.jar run",
            "record them: java -jar conform.jar bless")
        .doesNotContain("./conform", "org/dartconformance");
    try (Stream<Path> files = Files.walk(project.folder().resolve("conform-out"))) {
      assertThat(files.filter(Files::isRegularFile))
          .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain("./conform "));
    }
  }

  @Test
  void runReadsWhatBlessWrote() throws Exception {
    project.withCases(bad("bad"));
    String[] run = {"run", "--extra", "f", "--filter", "f/bad", "--no-reports"};

    assertThat(project.jar(run).out()).contains("fails: 1 new-failure (the suite's expectations/");
    project.jar("bless", "--impl", "reference");
    assertThat(project.jar(run).out()).contains("The gate holds (expectations/reference.yaml");
    assertThat(project.jar("check").out()).contains("name your cases with --extra", "No faults");
  }

  @Test
  void checkReadsTheWorkingDirectorysFiles() throws Exception {
    project.write("expectations/mine.yaml", "known: [{id: a, outcome: fial, reason: r}]");

    Conform check = project.jar("check");

    assertThat(check.exitCode()).isEqualTo(2);
    assertThat(check.out()).contains("expectations/mine.yaml:1: unknown outcome 'fial'");
  }
}
