package org.dartconformance.internal.reference.supervision;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.execution.ProgramRunner;

/** Runs programs side by side on threads with deep stacks, and alone when memory runs short. */
public final class Supervisor implements BatchImplementation {
  /** Every run in the JVM holds this: as a reader to share the heap, or as the writer to own it. */
  private static final ReadWriteLock HEAP = new ReentrantReadWriteLock(true);

  private final Descriptor descriptor;
  private final ProgramRunner runner;
  private final Duration timeout;
  private final ExecutorService threads = Executors.newCachedThreadPool(WorkerThreads::create);

  public Supervisor(Descriptor descriptor, ProgramRunner runner, Duration timeout) {
    this.descriptor = descriptor;
    this.runner = runner;
    this.timeout = timeout;
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  /** A batch of one: this keeps time itself, since waiting for the heap is not a program's time. */
  @Override
  public int batchSize() {
    return 1;
  }

  @Override
  public void observeAll(List<Program> programs, Listener listener) throws InterruptedException {
    for (int i = 0; i < programs.size(); i++) {
      listener.observed(i, observe(programs.get(i)));
    }
  }

  @Override
  public Observation observe(Program program) throws InterruptedException {
    Observation observation = observeBesideOthers(program);
    // Any of the programs under way may have filled the heap.
    return observation.equals(ProgramRunner.OUT_OF_MEMORY) ? observeAlone(program) : observation;
  }

  private Observation observeBesideOthers(Program program) throws InterruptedException {
    HEAP.readLock().lockInterruptibly();
    try {
      return new Attempt(runner, program, timeout).make(threads);
    } finally {
      HEAP.readLock().unlock();
    }
  }

  private Observation observeAlone(Program program) throws InterruptedException {
    HEAP.writeLock().lockInterruptibly();
    try {
      Heap.measureBaseline();
      return new Attempt(runner, program, timeout).make(threads);
    } finally {
      HEAP.writeLock().unlock();
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
