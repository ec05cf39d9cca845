package org.dartconformance.internal.junit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.internal.core.framework.FrameworkRun;
import org.dartconformance.internal.core.framework.TestVerdict;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * Runs one suite. Verdicts come in any order, so a group opens with its first and closes with its
 * last.
 */
final class SuiteExecution {
  private final SuiteDescriptor suite;
  private final EngineExecutionListener listener;
  private final Map<String, CaseDescriptor> waiting = new LinkedHashMap<>();
  private final Map<TestDescriptor, Integer> openChildren = new HashMap<>();

  SuiteExecution(SuiteDescriptor suite, EngineExecutionListener listener) {
    this.suite = suite;
    this.listener = listener;
    suite.cases().forEach(each -> waiting.put(each.testCase().id(), each));
  }

  void run() {
    listener.executionStarted(suite);
    suite.problem().ifPresent(why -> FrameworkRun.abandon(suite.configuration()));
    Optional<String> problem =
        suite
            .problem()
            .or(
                () ->
                    FrameworkRun.run(
                        suite.configuration(),
                        suite.plan(),
                        Set.copyOf(waiting.keySet()),
                        this::report));
    for (String id : List.copyOf(waiting.keySet())) {
      CaseDescriptor unjudged = take(id);
      listener.executionSkipped(unjudged, "the run failed before it reached this case");
      closeOneChildOf(unjudged);
    }
    listener.executionFinished(
        suite, problem.map(SuiteExecution::failed).orElse(TestExecutionResult.successful()));
  }

  private void report(String id, TestVerdict verdict) {
    CaseDescriptor descriptor = take(id);
    listener.executionStarted(descriptor);
    listener.executionFinished(
        descriptor,
        switch (verdict.state()) {
          case PASSED -> TestExecutionResult.successful();
          case FORESEEN ->
              TestExecutionResult.aborted(
                  withoutTrace(new TestAbortedException(verdict.message())));
          case FAILED -> failed(verdict.message());
        });
    closeOneChildOf(descriptor);
  }

  private CaseDescriptor take(String id) {
    CaseDescriptor descriptor = requireNonNull(waiting.remove(id));
    open(descriptor.getParent().orElseThrow());
    return descriptor;
  }

  private void open(TestDescriptor group) {
    if (group instanceof GroupDescriptor && !openChildren.containsKey(group)) {
      open(group.getParent().orElseThrow());
      openChildren.put(group, group.getChildren().size());
      listener.executionStarted(group);
    }
  }

  private void closeOneChildOf(TestDescriptor child) {
    TestDescriptor group = child.getParent().orElseThrow();
    if (group instanceof GroupDescriptor && openChildren.merge(group, -1, Integer::sum) == 0) {
      listener.executionFinished(group, TestExecutionResult.successful());
      closeOneChildOf(group);
    }
  }

  private static TestExecutionResult failed(String message) {
    return TestExecutionResult.failed(withoutTrace(new AssertionFailedError(message)));
  }

  /** The harness's own frames say nothing about a case. */
  private static Throwable withoutTrace(Throwable failure) {
    failure.setStackTrace(new StackTraceElement[0]);
    return failure;
  }
}
