package org.dartconformance.internal.reference;

import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.execution.ProgramRunner;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.supervision.Supervisor;
import org.dartconformance.internal.reference.supervision.WorkerThreads;

/** Makes the reference implementation known to the harness. */
public final class ReferenceAdapter implements Adapter {
  public static final String NAME = "reference";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Implementation start(Settings settings) {
    // Loading the core library is start-up, which no program's time limit should pay for.
    return start(NAME, new ProgramRunner(Platform.builtIn(), WorkerThreads.RUN_SETTINGS), settings);
  }

  static Implementation start(String name, ProgramRunner runner, Settings settings) {
    return new Supervisor(
        new Descriptor(name, LanguageVersion.CURRENT.toString(), Level.RUN, Designs.ids()),
        runner,
        settings.timeout());
  }
}
