package org.dartconformance.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectDirectory;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import java.nio.file.Path;
import java.util.List;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.junit.ConformanceSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

class ConformanceEngineTest {
  private static final String FOLDER = "src/test/resources/sample";

  @ConformanceSuite(
      impl = "echo",
      paths = FOLDER,
      expectations = "src/test/resources/echo-expectations.yaml")
  static class Sample {}

  @TempDir Path out;

  private EngineTestKit.Builder engine(DiscoverySelector selector) {
    return EngineTestKit.engine(ConformanceEngine.ID)
        .selectors(selector)
        .configurationParameter("conform.impl", "echo")
        .configurationParameter("conform.out", out.toString());
  }

  private static List<String> ids(Events events) {
    return events.map(event -> event.getTestDescriptor().getLegacyReportingName()).toList();
  }

  private static String message(Events events) {
    return events
        .list()
        .get(0)
        .getRequiredPayload(TestExecutionResult.class)
        .getThrowable()
        .orElseThrow()
        .getMessage();
  }

  @Test
  void passesFailsAndAbortsAsTheGateSays() {
    EngineExecutionResults run = engine(selectClass(Sample.class)).execute();

    assertThat(ids(run.testEvents().succeeded())).containsExactly("sample/right");
    assertThat(ids(run.testEvents().failed())).containsExactly("sample/wrong");
    assertThat(ids(run.testEvents().aborted())).containsExactly("sample/flagged");
    assertThat(message(run.testEvents().failed()))
        .contains("echo.yaml:6", "wrong-output", "rerun:");
    assertThat(message(run.testEvents().aborted())).contains("lacks variance");
    run.containerEvents().assertStatistics(stats -> stats.started(4).succeeded(4));
    assertThat(ResultsFile.read(out).results()).hasSize(3);
  }

  @Test
  void aRestartFailsTheRunOnRequest() {
    EngineExecutionResults run =
        engine(selectClass(Sample.class))
            .configurationParameter("conform.failOnRestart", "true")
            .execute();

    assertThat(message(run.containerEvents().failed())).contains("1 restart", "exit code 139");
  }

  @Test
  void aCaseSitsUnderItsFileAndFeatureAndKnowsItsLine() {
    TestDescriptor right =
        engine(selectClass(Sample.class))
            .execute()
            .testEvents()
            .succeeded()
            .list()
            .get(0)
            .getTestDescriptor();

    assertThat(right.getDisplayName()).isEqualTo("right: Passes");
    assertThat(right.getAncestors())
        .extracting(TestDescriptor::getDisplayName)
        .containsExactly("echo.yaml", "sample", "Sample", "Dart conformance");
    FileSource source = (FileSource) right.getSource().orElseThrow();
    assertThat(source.getFile()).hasName("echo.yaml");
    assertThat(source.getPosition().orElseThrow().getLine()).isEqualTo(2);
  }

  @Test
  void aUniqueIdRerunsOneCase() {
    for (DiscoverySelector first : List.of(selectClass(Sample.class), selectDirectory(FOLDER))) {
      TestDescriptor right =
          engine(first).execute().testEvents().succeeded().list().get(0).getTestDescriptor();

      Events again = engine(selectUniqueId(right.getUniqueId().toString())).execute().testEvents();

      assertThat(ids(again.started())).containsExactly("sample/right");
      assertThat(ResultsFile.read(out).results()).hasSize(1);
    }
  }

  @Test
  void anIdThatMatchesNothingFails() {
    String id = "[engine:dart-conformance]/[class:" + Sample.class.getName() + "]/[feature:gone]";

    assertThat(message(engine(selectUniqueId(id)).execute().containerEvents().failed()))
        .contains("no case is selected");
  }

  @Test
  void aPositionInAFileSelectsItsCase() {
    Events tests =
        engine(selectFile(FOLDER + "/echo.yaml", FilePosition.from(8))).execute().testEvents();

    assertThat(ids(tests.started())).containsExactly("sample/wrong");
  }

  @Test
  void tagsSelectByFlag() {
    Events tests =
        engine(selectClass(Sample.class))
            .filters(TagFilter.includeTags("sample & variance"))
            .execute()
            .testEvents();

    assertThat(ids(tests.started())).containsExactly("sample/flagged");
  }

  @Test
  void anImplementationThatCannotStartFailsTheBuild() {
    EngineExecutionResults run =
        engine(selectClass(Sample.class))
            .configurationParameter("conform.isolation", "process")
            .execute();

    assertThat(message(run.containerEvents().failed())).isEqualTo("echo has no processes");
    run.testEvents().assertStatistics(stats -> stats.succeeded(0).skipped(3));
  }

  @Test
  void aScopeSelectsItsCasesAndEachFilterMustMatch() {
    EngineTestKit.Builder engine = engine(selectClass(Sample.class));

    assertThat(
            ids(
                engine
                    .configurationParameter("conform.scope", "proposed")
                    .execute()
                    .testEvents()
                    .started()))
        .containsExactly("sample/flagged");
    assertThat(
            message(
                engine
                    .configurationParameter("conform.filter", "flagged,typo")
                    .execute()
                    .containerEvents()
                    .failed()))
        .contains("no id matches typo");
  }

  @ParameterizedTest
  @CsvSource({"conform.isolation, process", "conform.impl, ekko"})
  void aRunThatStopsLeavesNoOlderVerdict(String key, String value) {
    engine(selectClass(Sample.class)).execute();
    assertThat(out.resolve("summary.md")).exists();

    engine(selectClass(Sample.class)).configurationParameter(key, value).execute();

    assertThat(out.resolve("results.json")).doesNotExist();
    assertThat(out.resolve("summary.md")).doesNotExist();
  }

  @Test
  void aPackageSelectsItsSuites() {
    Events tests = engine(selectPackage(Sample.class.getPackageName())).execute().testEvents();

    assertThat(ids(tests.started()))
        .containsExactlyInAnyOrder("sample/right", "sample/wrong", "sample/flagged");
  }

  @Test
  void badInputFailsTheBuildWithItsCause() {
    EngineExecutionResults run =
        engine(selectClass(Sample.class)).configurationParameter("conform.impl", "ekko").execute();

    assertThat(message(run.containerEvents().failed())).contains("did you mean 'echo'?");
  }
}
