package org.dartconformance.mutation;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnitFinder;

/**
 * Gives PIT the suite's cases, when it asks for the tests of this class. A case takes about a
 * millisecond, so starting a JUnit launcher for each would be most of the cost.
 */
public final class CasesAsTests implements TestPluginFactory, Configuration {
  private static final Duration LINGER = Duration.ofSeconds(30);

  @Override
  public String name() {
    return "cases";
  }

  @Override
  public String description() {
    return "The YAML cases, run on the reference";
  }

  @Override
  public Configuration createTestFrameworkConfiguration(
      TestGroupConfig groups,
      ClassByteArraySource classes,
      Collection<String> excludedRunners,
      Collection<String> includedMethods) {
    if (System.getProperty("sun.java.command", "").contains("CoverageMinion")) {
      Runtime.getRuntime().addShutdownHook(new Thread(CasesAsTests::linger));
    }
    return this;
  }

  /**
   * The cases produce coverage faster than PIT reads it. On a busy machine PIT is still reading
   * well after this JVM has ended, and would take that for a crash.
   */
  private static void linger() {
    try {
      Thread.sleep(LINGER.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public TestUnitFinder testUnitFinder() {
    return (type, listener) ->
        type == CasesAsTests.class
            ? CaseUnit.allOf(Suite.load(Home.locate(), List.of()))
            : List.of();
  }

  @Override
  public TestSuiteFinder testSuiteFinder() {
    return type -> List.of();
  }

  @Override
  public Optional<PitHelpError> verifyEnvironment() {
    return Optional.empty();
  }
}
