package org.dartconformance.acceptance.support;

import org.dartconformance.internal.adapters.install.Installable;
import org.dartconformance.internal.core.run.Adapters;
import org.opentest4j.TestAbortedException;

/** Lets tests that need an outside tool skip on a contributor's machine, and never in CI. */
public final class Installed {
  private Installed() {}

  /** Requires an implementation that {@code conform install} fetches. */
  public static void require(String name) {
    require(
        ((Installable) Adapters.available().get(name)).installed(),
        name + " is not installed (./conform install " + name + ")");
  }

  /**
   * Unless the condition holds, says what is skipped and why, or fails under {@code
   * conform.strict}.
   */
  public static void require(boolean condition, String lack) {
    if (condition) {
      return;
    }
    if (Boolean.getBoolean("conform.strict")) {
      throw new AssertionError(lack);
    }
    String caller =
        StackWalker.getInstance()
            .walk(frames -> frames.filter(frame -> frame.getClassName().endsWith("IT")).findFirst())
            .map(StackWalker.StackFrame::getFileName)
            .orElse("a test");
    System.out.println("Skipped in " + caller + ": " + lack);
    throw new TestAbortedException(lack);
  }
}
