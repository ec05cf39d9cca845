package org.dartconformance.internal.testng;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.core.framework.Configuration;
import org.dartconformance.internal.core.framework.FrameworkRun;
import org.dartconformance.internal.core.framework.TestVerdict;
import org.dartconformance.internal.core.model.TestCase;
import org.jspecify.annotations.Nullable;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;

/**
 * A test instance that stands for one case. The factory and its products have the same class,
 * because Surefire and IDEs run a test by its class and would otherwise never call the factory.
 */
public abstract class CaseInstance {
  private record Assignment(TestCase testCase, SharedRun run) {}

  private @Nullable Assignment assignment;

  protected final Object[] instances(Configuration configuration)
      throws ReflectiveOperationException {
    SharedRun run = new SharedRun(configuration);
    Constructor<? extends CaseInstance> constructor = getClass().getDeclaredConstructor();
    constructor.setAccessible(true);
    List<CaseInstance> instances = new ArrayList<>();
    for (TestCase testCase : run.cases()) {
      CaseInstance instance = constructor.newInstance();
      instance.assignment = new Assignment(testCase, run);
      instances.add(instance);
    }
    // TestNG refuses an empty factory, but a shard may well be empty.
    return instances.isEmpty() ? new Object[] {constructor.newInstance()} : instances.toArray();
  }

  protected final Optional<String> caseId() {
    return Optional.ofNullable(assignment).map(each -> each.testCase().id());
  }

  final Set<String> labels() {
    return assignment == null ? Set.of() : FrameworkRun.labels(assignment.testCase());
  }

  /** The first call runs all the cases that TestNG has selected, so that they can share batches. */
  protected final TestVerdict verdict(ITestContext context) {
    Assignment own = assignment;
    if (own == null) {
      return new TestVerdict(TestVerdict.State.FORESEEN, "this shard has no case");
    }
    return own.run()
        .verdict(
            own.testCase().id(),
            () ->
                selected(context)
                    .filter(each -> each.run() == own.run())
                    .map(each -> each.testCase().id())
                    .collect(Collectors.toSet()));
  }

  /** Of every subclass in the test, since TestNG calls an inherited method only once. */
  protected static List<String> problems(ITestContext context) {
    return selected(context)
        .map(Assignment::run)
        .distinct()
        .flatMap(run -> run.problem().stream())
        .toList();
  }

  private static Stream<Assignment> selected(ITestContext context) {
    return Stream.of(context.getAllTestMethods())
        .map(ITestNGMethod::getInstance)
        .flatMap(
            each ->
                each instanceof CaseInstance instance
                    ? Stream.ofNullable(instance.assignment)
                    : Stream.empty());
  }
}
