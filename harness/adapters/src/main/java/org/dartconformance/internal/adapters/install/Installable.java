package org.dartconformance.internal.adapters.install;

import java.util.function.Consumer;
import org.dartconformance.api.StartException;

/** An adapter whose implementation {@code conform install} can fetch. */
public interface Installable {
  /** Whether its files are in the cache. */
  boolean installed();

  /** Fetches what is missing and checks that it starts; {@code progress} hears of each step. */
  void install(Consumer<String> progress) throws StartException, InterruptedException;
}
