package org.dartconformance.testng;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dartconformance.internal.core.framework.Configuration;
import org.dartconformance.internal.core.framework.TestVerdict;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.testng.CaseInstance;
import org.testng.ITest;
import org.testng.ITestContext;
import org.testng.Reporter;
import org.testng.SkipException;
import org.testng.annotations.AfterTest;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

/**
 * Makes a subclass run cases, one test for each, in the groups of its feature and its flags. The
 * subclass needs a constructor without parameters, and overrides what it wants to change. A system
 * property such as {@code conform.impl} outranks the method of the same name. Paths are relative to
 * the working directory.
 */
public abstract class ConformanceTests extends CaseInstance implements ITest {
  /** An adapter's name, or a file that describes an implementation. */
  protected String impl() {
    return Adapters.DEFAULT;
  }

  /** The expectation file. Default: {@code expectations/NAME.yaml}, or else the suite's own. */
  protected String expectations() {
    return "";
  }

  /** Case files and folders to run in place of the suite. */
  protected List<Path> paths() {
    return List.of();
  }

  /** Case files and folders to run beside the suite. */
  protected List<Path> extra() {
    return List.of();
  }

  /** The folder for results and reports. */
  protected String out() {
    return Configuration.DEFAULT_OUT;
  }

  /** For TestNG: an instance of the subclass for each case. */
  @Factory
  public final Object[] cases() throws ReflectiveOperationException {
    return instances(
        new Configuration(
            impl(),
            expectations(),
            paths(),
            extra(),
            out(),
            name -> Optional.ofNullable(System.getProperty(name))));
  }

  /** For TestNG: fails if the case departs from the expectations, and skips a foreseen non-pass. */
  @Test
  public final void conforms() {
    TestVerdict verdict = verdict(Reporter.getCurrentTestResult().getTestContext());
    if (verdict.state() == TestVerdict.State.FAILED) {
      throw withoutTrace(new AssertionError(verdict.message()));
    } else if (verdict.state() == TestVerdict.State.FORESEEN) {
      throw withoutTrace(new SkipException(verdict.message()));
    }
  }

  /** For TestNG: fails for what no single case shows, such as an entry that matches no case. */
  @AfterTest(alwaysRun = true)
  public final void gateWholeRun(ITestContext context) {
    List<String> problems = problems(context);
    if (!problems.isEmpty()) {
      throw withoutTrace(new AssertionError(String.join("\n", problems)));
    }
  }

  @Override
  public final String getTestName() {
    return caseId().orElse("conforms");
  }

  /** The harness's own frames say nothing about a case. */
  private static <T extends Throwable> T withoutTrace(T failure) {
    failure.setStackTrace(new StackTraceElement[0]);
    return failure;
  }
}
