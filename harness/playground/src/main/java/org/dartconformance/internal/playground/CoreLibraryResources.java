package org.dartconformance.internal.playground;

import java.util.Collection;
import org.dartconformance.internal.reference.corelib.BuiltInSources;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Tells TeaVM, at build time, to put the core library's sources into the script. */
public final class CoreLibraryResources implements ResourcesPolicy {
  @Override
  public String[] supplyResources(Collection<? extends String> reachableClasses) {
    return BuiltInSources.resources().toArray(String[]::new);
  }
}
