package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The main job away from this checkout. */
class ElsewhereIT {
  @TempDir Path folder;

  private static void assertWholeSuiteRan(Conform run, Path in) {
    assertThat(run.exitCode()).as(run.out()).isZero();
    Results results = ResultsFile.read(in.resolve("conform-out"));
    assertThat(results.run().wholeSuite()).isTrue();
    assertThat(results.results())
        .hasSizeGreaterThanOrEqualTo(600)
        .allMatch(each -> each.outcome() == Outcome.PASS);
    assertThat(in.resolve("conform-out/index.html")).exists();
  }

  @Test
  void theJarCarriesTheSuite() throws Exception {
    Path empty = Files.createDirectory(folder.resolve("an empty folder"));
    Files.copy(Conform.JAR, empty.resolve("conform.jar"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Conform run =
        Conform.finish(
            new ProcessBuilder(java, "-jar", "conform.jar", "run").directory(empty.toFile()));

    assertWholeSuiteRan(run, empty);
    assertThat(ResultsFile.read(empty.resolve("conform-out")).results())
        .hasSameSizeAs(Suite.load(Home.locate(), List.of()).cases());
  }

  /** It builds the last commit from nothing, which is too slow for everyday use. */
  @Test
  @EnabledIfSystemProperty(named = "conform.strict", matches = "true")
  void aCloneInAPathWithSpacesBuildsAndRuns() throws Exception {
    Path clone = folder.resolve("my projects/dart conformance");
    Conform cloned =
        Conform.finish(
            new ProcessBuilder(
                "git", "clone", "-q", Conform.HOME.toUri().toString(), clone.toString()));
    assertThat(cloned.exitCode()).as(cloned.out()).isZero();

    assertWholeSuiteRan(
        Conform.finish(new ProcessBuilder("./conform", "run").directory(clone.toFile())), clone);
  }
}
