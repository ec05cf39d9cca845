package org.dartconformance.internal.junit;

import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.framework.FrameworkRun;
import org.dartconformance.internal.core.model.TestCase;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;

/** A case, together with its twin. */
final class CaseDescriptor extends AbstractTestDescriptor {
  private final TestCase testCase;

  CaseDescriptor(UniqueId id, TestCase testCase, TestSource source) {
    super(
        id,
        testCase.id().substring(testCase.feature().length() + 1)
            + (testCase.title().isEmpty() ? "" : ": " + testCase.title()),
        source);
    this.testCase = testCase;
  }

  TestCase testCase() {
    return testCase;
  }

  @Override
  public Type getType() {
    return Type.TEST;
  }

  @Override
  public String getLegacyReportingName() {
    return testCase.id();
  }

  @Override
  public Set<TestTag> getTags() {
    return FrameworkRun.labels(testCase).stream()
        .filter(TestTag::isValid)
        .map(TestTag::create)
        .collect(Collectors.toSet());
  }
}
