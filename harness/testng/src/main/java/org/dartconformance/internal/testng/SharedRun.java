package org.dartconformance.internal.testng;

import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dartconformance.internal.core.framework.Configuration;
import org.dartconformance.internal.core.framework.FrameworkRun;
import org.dartconformance.internal.core.framework.TestVerdict;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** The one run behind all the tests of a class. */
final class SharedRun {
  private final Configuration configuration;
  private final Plan plan;
  private final Map<String, TestVerdict> verdicts = new HashMap<>();
  private boolean done;
  private @Nullable String problem;

  SharedRun(Configuration configuration) {
    this.configuration = configuration;
    try {
      this.plan = configuration.plan();
    } catch (BadInputException | InvalidPathException e) {
      FrameworkRun.abandon(configuration);
      IllegalArgumentException plain =
          new IllegalArgumentException(Printable.of(String.valueOf(e.getMessage())));
      plain.setStackTrace(new StackTraceElement[0]);
      throw plain;
    }
  }

  List<TestCase> cases() {
    return plan.cases();
  }

  synchronized TestVerdict verdict(String id, Supplier<Set<String>> selected) {
    if (!done) {
      done = true;
      problem = "the run ended abruptly";
      problem = FrameworkRun.run(configuration, plan, selected.get(), verdicts::put).orElse(null);
    }
    return verdicts.getOrDefault(
        id,
        new TestVerdict(
            problem == null ? TestVerdict.State.FAILED : TestVerdict.State.FORESEEN,
            "the run did not reach this case"));
  }

  /** What fails the run as a whole. */
  synchronized Optional<String> problem() {
    return Optional.ofNullable(problem);
  }
}
