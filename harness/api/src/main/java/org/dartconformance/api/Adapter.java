package org.dartconformance.api;

/** Starts one implementation. The harness finds adapters with {@link java.util.ServiceLoader}. */
public interface Adapter {
  /** The name that {@code --impl} selects, and the name of the expectation file. */
  String name();

  /** Starts the implementation; the caller closes it. */
  Implementation start(Settings settings) throws StartException, InterruptedException;
}
