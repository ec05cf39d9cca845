package org.dartconformance.acceptance.gating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.acceptance.gating.Project.GOOD;
import static org.dartconformance.acceptance.gating.Project.bad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No option that chooses cases may drop one unnoticed. */
class SelectionIT {
  private static final String EXPERIMENT =
      "{id: new, needs: [enum-parse], source: 'void main() {}', expect: {stdout: x}}";

  private Project project;

  @BeforeEach
  void writeCases(@TempDir Path folder) {
    project = new Project(folder).withCases(GOOD, EXPERIMENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --filter good --filter typo                | no id matches typo
          --filter good --filter new --scope shipped | no id matches new in the scope 'shipped'
          --scope shiped                             | did you mean 'shipped'?
          """)
  void whatSelectsNothingIsAnError(String options, String message) {
    Conform run = project.gate("known: []", (Object[]) options.split(" "));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void soIsAFolderWithoutCases() {
    Path folder = project.write("more/a.dart", "").getParent();

    assertThat(project.gate("known: []", "--extra", folder, "--filter", "good").err())
        .contains("more: no case is selected");
  }

  @Test
  void aScopeTakesItsHalfAndIsSuggestedWhenOnlyExperimentsDiffer() {
    assertThat(project.gate("known: []").out()).contains("add --scope shipped");
    assertThat(project.gateAgain("--scope", "shipped").exitCode()).isZero();
    assertThat(project.idsRun()).containsExactly("f/good");
    assertThat(Conform.call("list", project.cases(), "--scope", "proposed").out())
        .isEqualTo("f/new\n");

    assertThat(project.withCases(bad("bad"), EXPERIMENT).gateAgain().out())
        .contains("2 new-failure")
        .doesNotContain("--scope");
  }

  @Test
  void failedRefusesToDropACaseThatIsNotLoaded() {
    Path other = project.write("other/c.yaml", "cases: [" + bad("still") + "]");
    project.withCases(bad("good")).gate("known: []", "--extra", other);
    project.withCases(GOOD);

    Conform again = project.gateAgain("--failed");

    assertThat(again.exitCode()).isEqualTo(2);
    assertThat(again.err()).contains("other/still (", "c.yaml)", "--extra");
    assertThat(project.idsRun()).containsExactly("f/good", "other/still");
  }

  @Test
  void failedRefusesAnotherDefaultExpectationFile() {
    project.withCases(GOOD).gate("known: [{id: f/good, outcome: fail, reason: r}]");

    assertThat(project.run(project.cases(), "--failed").err()).contains("add --expectations");
  }

  @Test
  void failedRefusesAnotherDefaultImplementation() {
    Path broken = project.template("broken", "'true'");
    project.withCases(GOOD).gate("known: []", "--impl", broken);

    assertThat(project.gateAgain("--failed").err()).contains("results of broken; add --impl");
  }

  @Test
  void aNarrowedFailedKeepsTheOtherFailuresForTheNext() {
    project.withCases(bad("good"), bad("still")).gate("known: []");
    project.withCases(GOOD, bad("still"));

    assertThat(project.gateAgain("--failed", "--filter", "good").out())
        .contains("not run again: 1", "1 case, not the whole suite");
    assertThat(project.gateAgain("--failed").exitCode()).isEqualTo(1);
    assertThat(project.idsRun()).containsExactly("f/still");
  }

  @Test
  void aSuiteWhoseCasesFolderIsALinkLoads() throws IOException {
    Path root = Files.createDirectory(project.folder().resolve("linked"));
    Files.createSymbolicLink(root.resolve("cases"), Home.locate().cases());

    assertThat(Suite.load(Home.at(root), List.of(), List.of()).whole()).isTrue();
  }

  @Test
  void theRerunHintKeepsTheExpectationFile() {
    assertThat(project.gate("known: [{id: f/good, outcome: fail, reason: r}]").out())
        .contains("--filter f/good --expectations " + project.known());
  }
}
