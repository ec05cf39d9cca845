package org.dartconformance.api;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * An implementation that takes many programs at once. It enforces {@link Settings#timeout()}
 * itself, because only it can tell one program's time from start-up and from the others' time.
 */
public interface BatchImplementation extends Implementation {
  /** Receives each observation as soon as it is known. */
  @FunctionalInterface
  interface Listener {
    /** Reports on the program at {@code index} in the batch. */
    void observed(int index, Observation observation);
  }

  /** The most programs that one call should get. */
  int batchSize();

  /** Reports once on each of the programs, in any order, before it returns. */
  void observeAll(List<Program> programs, Listener listener)
      throws StartException, InterruptedException;

  @Override
  default Observation observe(Program program) throws StartException, InterruptedException {
    AtomicReference<Observation> only = new AtomicReference<>();
    observeAll(List.of(program), (index, observation) -> only.set(observation));
    return Objects.requireNonNull(only.get(), "observeAll reported nothing");
  }
}
