package org.dartconformance.internal.adapters.vm;

import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;

/** The VM of the user's own Dart SDK. */
public final class SdkVmAdapter implements Adapter {
  @Override
  public String name() {
    return "dart";
  }

  @Override
  public Implementation start(Settings settings) throws StartException, InterruptedException {
    return DartVm.start(name(), DartBinary.ofUser(), settings);
  }
}
