package org.dartconformance.internal.adapters.vm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Workspace;

/** What all the work of one started VM shares. */
record VmContext(
    DartBinary binary,
    Workspace workspace,
    Children children,
    KindMapping kinds,
    Duration timeout) {
  /** Enough for an emulated VM on a busy machine. It only bounds a VM that is stuck. */
  private static final Duration START_ALLOWANCE = Duration.ofSeconds(90);

  /**
   * How long starting and compiling so many programs may take. It is no part of their time limit.
   */
  Duration compileLimit(int programs) {
    return START_ALLOWANCE.plus(timeout).plusMillis(500L * programs);
  }

  VmProcess start(Set<String> experiments, Path script)
      throws StartException, InterruptedException {
    return new VmProcess(children, binary, experiments, script);
  }
}
