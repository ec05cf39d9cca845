package org.dartconformance.internal.reference.design.assertions;

import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.source.Flag;

/** Assertions are checked in all of the program's libraries (Specification, "Assert"). */
public final class EnabledAssertions implements RuntimeDesign {
  public static final Flag FLAG = Flag.mode("assertions", new EnabledAssertions());

  private EnabledAssertions() {}

  @Override
  public boolean enablesAssertions() {
    return true;
  }
}
