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
    return on(Sdk.ofUser(settings), settings);
  }

  /** The analyzer, with those of the SDK's flags that it is seen to have on. */
  Implementation on(Sdk sdk, Settings settings) throws StartException, InterruptedException {
    try (Analyzer trial = new Analyzer(name(), sdk, settings)) {
      Sdk.tried(trial);
      return new Analyzer(name(), sdk.limitedTo(FlagProbes.confirmed(trial)), settings);
    }
  }
}
