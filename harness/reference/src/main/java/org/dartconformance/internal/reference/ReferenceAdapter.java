package org.dartconformance.internal.reference;

import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.reference.library.Platform;

/** Makes the reference implementation known to the harness. */
public final class ReferenceAdapter implements Adapter {
  static final String NAME = "reference";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Implementation start(Settings settings) {
    // Loading the core library is start-up, which no program's time limit should pay for.
    return new Reference(new Platform(), settings.timeout());
  }
}
