package org.dartconformance.internal.core.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;

/** Hands programs to an implementation from several threads, and contains what goes wrong in it. */
public final class Dispatcher {
  /** Lets an implementation that keeps time itself give its own, better, account first. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** For what a call does after its last observation, such as ending a process. */
  private static final Duration TIME_TO_TIDY_UP = Duration.ofSeconds(15);

  private record Seen(int index, Observation observation) {}

  private final Implementation implementation;
  private final Settings settings;
  private final List<Program> programs;
  private final Consumer<Restart> failedBatches;
  private final BlockingQueue<Object> events = new LinkedBlockingQueue<>(256);
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "conform-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Dispatcher(
      Implementation implementation,
      Settings settings,
      List<Program> programs,
      Consumer<Restart> failedBatches) {
    this.failedBatches = failedBatches;
    this.implementation = implementation;
    this.settings = settings;
    this.programs = programs;
  }

  /** Reports once on every program. The listener is called on the caller's thread. */
  public static void observe(
      Implementation implementation,
      Settings settings,
      List<Program> programs,
      BatchImplementation.Listener listener)
      throws StartException, InterruptedException {
    observe(implementation, settings, programs, index -> false, restart -> {}, listener);
  }

  /**
   * The same, with the programs that {@code apart} picks in batches of their own. A batch with no
   * error in it needs one compile and not two, so it pays to keep likely errors together.
   *
   * @param failedBatches hears, on any thread, of each batch that the adapter failed on
   */
  public static void observe(
      Implementation implementation,
      Settings settings,
      List<Program> programs,
      IntPredicate apart,
      Consumer<Restart> failedBatches,
      BatchImplementation.Listener listener)
      throws StartException, InterruptedException {
    Dispatcher dispatcher = new Dispatcher(implementation, settings, programs, failedBatches);
    dispatcher.run(dispatcher.batches(apart), listener);
  }

  /** The observations in the order of the programs. */
  public static List<Observation> observe(
      Implementation implementation, Settings settings, List<Program> programs)
      throws StartException, InterruptedException {
    Observation[] observations = new Observation[programs.size()];
    observe(implementation, settings, programs, (index, seen) -> observations[index] = seen);
    return List.of(observations);
  }

  private void run(List<List<Integer>> batches, BatchImplementation.Listener listener)
      throws StartException, InterruptedException {
    AtomicInteger next = new AtomicInteger();
    try {
      List<Future<?>> working = new ArrayList<>();
      for (int i = 0; i < Math.min(settings.jobs(), batches.size()); i++) {
        working.add(threads.submit(() -> work(batches, next)));
      }
      for (int done = 0; done < programs.size(); done++) {
        Object event = events.take();
        if (event instanceof StartException failure) {
          throw failure;
        }
        listener.observed(((Seen) event).index(), ((Seen) event).observation());
      }
      awaitReturn(working);
    } finally {
      threads.shutdownNow();
    }
  }

  /** A call notes its restarts after its last observation, so the run waits for it to return. */
  private void awaitReturn(List<Future<?>> working) throws InterruptedException {
    for (Future<?> thread : working) {
      try {
        thread.get(settings.timeout().plus(TIME_TO_TIDY_UP).toMillis(), TimeUnit.MILLISECONDS);
      } catch (ExecutionException | TimeoutException e) {
        failedBatches.accept(
            new Restart("the adapter did not return after its last answer", null, "", false));
      }
    }
  }

  /** Programs with the same flags lie together, because they can share a process. */
  private List<List<Integer>> batches(IntPredicate apart) {
    List<String> flags = programs.stream().map(program -> program.flags().toString()).toList();
    int most =
        implementation instanceof BatchImplementation batching
            ? Math.max(1, batching.batchSize())
            : 1;
    int rounds = divideUp(programs.size(), (long) most * settings.jobs());
    int largest = divideUp(programs.size(), Math.max(1L, (long) rounds * settings.jobs()));
    List<List<Integer>> batches = new ArrayList<>();
    for (IntPredicate side :
        most == 1 ? List.<IntPredicate>of(index -> true) : List.of(apart.negate(), apart)) {
      List<Integer> order =
          IntStream.range(0, programs.size())
              .filter(side)
              .boxed()
              .sorted(Comparator.comparing(flags::get))
              .toList();
      int size = divideUp(order.size(), Math.max(1, divideUp(order.size(), Math.max(1, largest))));
      for (int start = 0; start < order.size(); start += size) {
        batches.add(order.subList(start, Math.min(order.size(), start + size)));
      }
    }
    return batches;
  }

  private static int divideUp(int amount, long parts) {
    return (int) ((amount + parts - 1) / parts);
  }

  private void work(List<List<Integer>> batches, AtomicInteger next) {
    try {
      try {
        for (int i = next.getAndIncrement();
            i < batches.size() && !threads.isShutdown();
            i = next.getAndIncrement()) {
          List<Integer> batch = batches.get(i);
          if (implementation instanceof BatchImplementation batching) {
            observeBatch(batching, batch);
          } else {
            events.put(new Seen(batch.get(0), observeInTime(programs.get(batch.get(0)))));
          }
        }
      } catch (StartException e) {
        events.put(e);
      }
    } catch (InterruptedException e) {
      if (!threads.isShutdown()) {
        report(new StartException("the adapter interrupted its own thread", e));
      }
    }
  }

  private Observation observeInTime(Program program) throws StartException, InterruptedException {
    Future<Observation> call;
    try {
      call =
          threads.submit(
              () -> requireNonNull(implementation.observe(program), "the adapter returned null"));
    } catch (RejectedExecutionException e) {
      throw new InterruptedException("the run has ended");
    }
    try {
      return call.get(settings.timeout().plus(GRACE).toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return new Observation.TimedOut(
          "no answer within " + settings.timeout().toMillis() / 1000.0 + " s");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StartException failure) {
        throw failure;
      }
      return new Observation.Crashed("the adapter threw " + e.getCause());
    } finally {
      call.cancel(true);
    }
  }

  /**
   * If the adapter fails on a batch, what is left is tried singly, so only the guilty are blamed.
   * Returns whether any was.
   */
  private boolean observeBatch(BatchImplementation batching, List<Integer> batch)
      throws StartException, InterruptedException {
    Set<Integer> open = ConcurrentHashMap.newKeySet();
    open.addAll(batch);
    String problem = "the adapter gave no answer";
    boolean threw = false;
    try {
      batching.observeAll(
          batch.stream().map(programs::get).toList(),
          (index, observation) -> {
            requireNonNull(observation, "the adapter reported null");
            if (open.remove(batch.get(index))) {
              report(new Seen(batch.get(index), observation));
            }
          });
    } catch (RuntimeException | Error e) {
      problem = "the adapter threw " + e;
      threw = true;
    }
    List<Integer> left = batch.stream().filter(open::remove).toList();
    if (threads.isShutdown() || (left.isEmpty() && !threw)) {
      return false;
    } else if (batch.size() == 1 && left.size() == 1) {
      events.put(new Seen(left.get(0), new Observation.Crashed(problem)));
      return true;
    }
    boolean blamed = false;
    for (int index : left) {
      blamed |= !threads.isShutdown() && observeBatch(batching, List.of(index));
    }
    failedBatches.accept(new Restart(problem, null, "", blamed));
    return blamed;
  }

  private void report(Object event) {
    boolean interrupted = false;
    boolean delivered = false;
    while (!delivered && !threads.isShutdown()) {
      try {
        delivered = events.offer(event, 1, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
