package org.dartconformance.internal.adapters.sdk;

import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;

/** {@code dart analyze} of the user's SDK. */
public final class AnalyzerAdapter implements Adapter {
  @Override
  public String name() {
    return "dart-analyzer";
  }

  @Override
  public Implementation start(Settings settings) throws StartException, InterruptedException {
    return Sdk.tried(new Analyzer(name(), Sdk.ofUser(settings), settings));
  }
}
