package org.dartconformance.internal.reference;

import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.execution.ProgramRunner;
import org.dartconformance.internal.reference.supervision.WorkerThreads;

/**
 * The reference in the checked mode. A value that lacks the static type of its expression ends the
 * run as a crash that names the place.
 */
public final class CheckedReferenceAdapter implements Adapter {
  @Override
  public String name() {
    return "reference-checked";
  }

  @Override
  public Implementation start(Settings settings) {
    return ReferenceAdapter.start(
        name(), ProgramRunner.checked(Platform.builtIn(), WorkerThreads.RUN_SETTINGS), settings);
  }
}
