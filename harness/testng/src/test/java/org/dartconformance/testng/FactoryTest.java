package org.dartconformance.testng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.AtomicFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testng.ITestResult;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;
import org.testng.xml.XmlClass;
import org.testng.xml.XmlInclude;
import org.testng.xml.XmlSuite;
import org.testng.xml.XmlTest;

class FactoryTest {
  @TempDir static Path folder;

  private final TestListenerAdapter heard = new TestListenerAdapter();
  private final TestNG testNg = new TestNG(false);

  /** Being nested keeps it from the build's own search for tests. */
  static class Sample extends ConformanceTests {
    @Override
    protected String impl() {
      return "echo";
    }

    @Override
    protected String expectations() {
      return folder.resolve("known.yaml").toString();
    }

    @Override
    protected List<Path> paths() {
      return List.of(folder.resolve("first"), folder.resolve("second"));
    }

    @Override
    protected String out() {
      return folder.resolve("out").toString();
    }
  }

  @BeforeAll
  static void writeCases() throws IOException {
    AtomicFile.write(folder.resolve("known.yaml"), "unsupported-flags: [variance]");
    AtomicFile.write(
        folder.resolve("first/cases.yaml"),
        """
        cases:
          - {id: right, source: a, expect: {stdout: a}}
          - {id: flagged, needs: [variance], source: a, expect: {stdout: a}}
        """);
    AtomicFile.write(
        folder.resolve("second/cases.yaml"),
        "cases: [{id: wrong, source: a, expect: {stdout: b}}]");
  }

  @AfterEach
  void clearProperties() {
    Stream.of(
            "conform.isolation",
            "conform.impl",
            "conform.failOnRestart",
            "conform.shard",
            "conform.scope")
        .forEach(System::clearProperty);
  }

  private void run() {
    testNg.setVerbose(0);
    testNg.setTestClasses(new Class<?>[] {Sample.class});
    testNg.addListener(heard);
    testNg.run();
  }

  private static List<String> names(List<ITestResult> results) {
    return results.stream().map(ITestResult::getName).toList();
  }

  @Test
  void passesFailsAndSkipsAsTheGateSays() {
    run();

    assertThat(names(heard.getPassedTests())).containsExactly("first/right");
    assertThat(names(heard.getFailedTests())).containsExactly("second/wrong");
    assertThat(names(heard.getSkippedTests())).containsExactly("first/flagged");
    assertThat(heard.getFailedTests().get(0).getThrowable())
        .hasMessageContainingAll("cases.yaml:1", "wrong-output", "rerun:");
    assertThat(heard.getSkippedTests().get(0).getMethod().getGroups())
        .containsExactly("first", "variance", "proposed", "positive");
    assertThat(heard.getConfigurationFailures()).isEmpty();
  }

  @Test
  void aRestartFailsTheRunOnRequest() {
    System.setProperty("conform.failOnRestart", "true");
    testNg.setGroups("first");
    run();

    assertThat(testNg.hasFailure()).isTrue();
    assertThat(
            Stream.concat(
                heard.getConfigurationFailures().stream(), heard.getFailedTests().stream()))
        .anySatisfy(
            failed ->
                assertThat(failed.getThrowable())
                    .hasMessageContainingAll("1 restart", "exit code 139"));
  }

  @Test
  void groupsChooseWhatIsRunAtAll() {
    testNg.setGroups("first");
    testNg.setExcludedGroups("variance");
    run();

    assertThat(names(heard.getPassedTests())).containsExactly("first/right");
    assertThat(ResultsFile.read(folder.resolve("out")).results())
        .extracting(CaseResult::id)
        .containsExactly("first/right");
    assertThat(testNg.getStatus()).isZero();
  }

  @Test
  void groupsAlsoHoldWhenTheMethodIsAskedForByName() {
    XmlClass byName = new XmlClass(Sample.class);
    byName.setIncludedMethods(List.of(new XmlInclude("conforms")));
    XmlSuite suite = new XmlSuite();
    new XmlTest(suite).setXmlClasses(List.of(byName));
    suite.addIncludedGroup("second");
    testNg.setXmlSuites(List.of(suite));
    testNg.addListener(heard);
    testNg.run();

    assertThat(names(heard.getFailedTests())).containsExactly("second/wrong");
    assertThat(ResultsFile.read(folder.resolve("out")).results()).hasSize(1);
  }

  @Test
  void anImplementationThatCannotStartFailsTheBuild() {
    System.setProperty("conform.isolation", "process");
    testNg.setGroups("first");
    run();

    assertThat(heard.getPassedTests()).isEmpty();
    assertThat(heard.getConfigurationFailures())
        .singleElement()
        .extracting(each -> each.getThrowable().getMessage())
        .isEqualTo("echo has no processes");
    assertThat(testNg.hasFailure()).isTrue();
  }

  @Test
  void badInputFailsTheBuildWithItsCause() {
    System.setProperty("conform.impl", "ekko");

    assertThatThrownBy(this::run).rootCause().hasMessageContaining("did you mean 'echo'?");
  }

  @Test
  void aScopeSelectsItsCases() {
    System.setProperty("conform.scope", "proposed");
    run();

    assertThat(names(heard.getSkippedTests())).containsExactly("first/flagged");
    assertThat(testNg.hasFailure()).isFalse();
  }

  @Test
  void badInputLeavesNoOlderVerdict() {
    AtomicFile.write(folder.resolve("out/results.json"), "{}");
    System.setProperty("conform.impl", "ekko");

    assertThatThrownBy(this::run).rootCause().hasMessageContaining("ekko");
    assertThat(folder.resolve("out/results.json")).doesNotExist();
  }

  @Test
  void anEmptyShardIsNoFailure() {
    System.setProperty("conform.shard", "4/4");
    run();

    assertThat(heard.getSkippedTests())
        .singleElement()
        .extracting(each -> each.getThrowable().getMessage())
        .isEqualTo("this shard has no case");
    assertThat(testNg.hasFailure()).isFalse();
  }
}
