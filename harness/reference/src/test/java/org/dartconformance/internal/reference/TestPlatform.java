package org.dartconformance.internal.reference;

import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.type.CoreTypes;

/** One built-in platform for all tests, since loading it takes a while. */
public final class TestPlatform {
  public static final Platform PLATFORM = Platform.builtIn();
  public static final CoreTypes CORE = PLATFORM.core();

  private TestPlatform() {}
}
