package org.dartconformance.internal.fuzz.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.generate.Candidate;
import org.dartconformance.internal.fuzz.generate.Generator;
import org.dartconformance.internal.reference.supervision.WorkerThreads;

/** Makes programs on a thread of its own, so that the implementation need not wait for them. */
final class ProgramSupply implements AutoCloseable {
  private final BlockingQueue<Optional<Candidate>> made;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(WorkerThreads::create);
  private final Future<?> making;
  private boolean exhausted;

  ProgramSupply(Generator generator, int count, int ahead) {
    made = new ArrayBlockingQueue<>(ahead);
    making =
        thread.submit(
            () -> {
              try {
                Iterator<Optional<Candidate>> programs =
                    Stream.generate(generator::next)
                        .limit(count)
                        .takeWhile(Optional::isPresent)
                        .iterator();
                while (programs.hasNext()) {
                  made.put(programs.next());
                }
                return true;
              } finally {
                if (!thread.isShutdown()) {
                  made.put(Optional.empty());
                }
              }
            });
  }

  /** So many programs; fewer if there are no more, or if the time is up. */
  List<Candidate> take(int most, BooleanSupplier outOfTime) throws InterruptedException {
    List<Candidate> taken = new ArrayList<>();
    while (!exhausted && taken.size() < most && !outOfTime.getAsBoolean()) {
      Optional<Candidate> next = made.take();
      next.ifPresent(taken::add);
      exhausted = next.isEmpty();
    }
    if (exhausted) {
      try {
        making.get();
      } catch (ExecutionException e) {
        throw new IllegalStateException("making a program failed", e.getCause());
      }
    }
    return taken;
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
