package org.dartconformance.mutation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.pitest.testapi.AbstractTestUnit;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestUnit;

/** One case as a test of PIT's. It fails unless the judge passes the reference. */
final class CaseUnit extends AbstractTestUnit {
  /** Beyond PIT's limit, which replaces the JVM: a mutant that loops would outlive the case. */
  private static final Duration TIMEOUT = Duration.ofMinutes(5);

  private final TestCase testCase;
  private final Implementation reference;
  private final Judge judge;

  private CaseUnit(TestCase testCase, Implementation reference, Judge judge) {
    super(new Description(testCase.id(), CasesAsTests.class));
    this.testCase = testCase;
    this.reference = reference;
    this.judge = judge;
  }

  /**
   * The cases without their twins. Each is run once here, before any mutant is in place: the
   * reference keeps what it compiles of the core library, and a part compiled by one mutant would
   * get the next ones killed.
   */
  static List<TestUnit> allOf(Suite suite) {
    Vocabulary vocabulary = suite.vocabulary();
    Settings settings = new Settings(TIMEOUT, 1, Isolation.BATCH, vocabulary.flags().keySet());
    Judge judge = new Judge(Level.RUN, vocabulary.kinds());
    List<TestUnit> units = new ArrayList<>();
    try {
      Implementation reference =
          Adapters.start(Adapters.find(Adapters.DEFAULT, vocabulary), settings);
      for (TestCase each : suite.cases()) {
        reference.observe(each.program());
        units.add(new CaseUnit(each, reference, judge));
      }
    } catch (StartException | InterruptedException e) {
      throw new IllegalStateException("The reference cannot run the cases.", e);
    }
    return units;
  }

  @Override
  public void execute(ResultCollector collector) {
    collector.notifyStart(getDescription());
    try {
      CaseResult result = judge.judge(testCase, reference.observe(testCase.program()));
      if (result.outcome() == Outcome.PASS) {
        collector.notifyEnd(getDescription());
      } else {
        collector.notifyEnd(
            getDescription(), new AssertionError(result.outcome() + " " + result.mismatches()));
      }
    } catch (StartException | InterruptedException e) {
      collector.notifyEnd(getDescription(), e);
    }
  }
}
