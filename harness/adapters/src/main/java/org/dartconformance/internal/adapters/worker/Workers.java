package org.dartconformance.internal.adapters.worker;

import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Loss;

/**
 * A pool of warm workers. A program is blamed for a breakdown only if it caused it alone on a new
 * worker, because its neighbours in a batch, or the programs before it, may be the guilty ones.
 */
public final class Workers implements BatchImplementation {
  private final WorkerCommand command;
  private final Settings settings;
  private final Runnable cleanUp;
  private final Children children = new Children();
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
  private final AtomicInteger lastId = new AtomicInteger();
  private final Queue<Restart> restarts = new ConcurrentLinkedQueue<>();
  private final Handshake handshake;
  private final Answers answers;

  /** The first worker, until it gets its first programs. */
  private final Deque<Worker> unused = new ConcurrentLinkedDeque<>();

  private Workers(WorkerCommand command, Settings settings, Runnable cleanUp)
      throws StartException, InterruptedException {
    this.command = command;
    this.settings = settings;
    this.cleanUp = cleanUp;
    Worker first = new Worker(children, command.process());
    this.handshake = greet(first, command, settings);
    this.answers = new Answers(command, handshake.descriptor().level());
    unused.add(first);
  }

  /** Starts the first worker. {@code cleanUp} runs when the last has ended. */
  public static Workers start(WorkerCommand command, Settings settings, Runnable cleanUp)
      throws StartException, InterruptedException {
    try {
      return new Workers(command, settings, cleanUp);
    } catch (StartException | InterruptedException e) {
      cleanUp.run();
      throw e;
    }
  }

  private static Handshake greet(Worker worker, WorkerCommand command, Settings settings)
      throws StartException, InterruptedException {
    try {
      worker.send(Requests.hello(settings));
      return Handshake.of(worker.receive(command.startup()));
    } catch (Breakdown e) {
      throw new StartException("the handshake failed: " + worker.autopsy(e).account(), e);
    } catch (InterruptedException e) {
      worker.kill();
      throw e;
    }
  }

  @Override
  public Descriptor descriptor() {
    return handshake.descriptor();
  }

  @Override
  public int batchSize() {
    return settings.isolation() == Isolation.BATCH ? handshake.batch() : 1;
  }

  @Override
  public void observeAll(List<Program> programs, Listener listener)
      throws StartException, InterruptedException {
    List<Integer> possible = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      Set<String> flags = programs.get(i).flags();
      if (descriptor().flags().containsAll(flags)) {
        possible.add(i);
      } else {
        listener.observed(i, new Observation.Unsupported("needs " + String.join(", ", flags)));
      }
    }
    settle(programs, possible, false, listener);
  }

  /**
   * Sends the programs at these indexes, and narrows a breakdown down to the one that causes it.
   * Returns the breakdowns that programs were blamed for.
   */
  private List<Loss> settle(
      List<Program> programs, List<Integer> indexes, boolean retrial, Listener listener)
      throws StartException, InterruptedException {
    if (indexes.isEmpty()) {
      return List.of();
    }
    Worker warm = retrial ? null : idle.pollFirst();
    Worker worker = warm == null ? newWorker() : warm;
    Map<Integer, Integer> indexById = new LinkedHashMap<>();
    indexes.forEach(index -> indexById.put(lastId.incrementAndGet(), index));
    try {
      exchange(worker, programs, indexById, listener);
      release(worker);
      return List.of();
    } catch (Breakdown e) {
      Loss loss = worker.autopsy(e);
      List<Integer> open = List.copyOf(indexById.values());
      if (warm != null || indexes.size() > 1) {
        return retry(programs, open, loss, listener);
      }
      restarts.add(loss.restart(true));
      listener.observed(
          open.get(0),
          e.silent()
              ? new Observation.TimedOut(loss.account())
              : new Observation.Crashed(loss.account()));
      return List.of(loss);
    } catch (InterruptedException | RuntimeException e) {
      worker.kill();
      throw e;
    }
  }

  /** Most workers go in order, so the first is the suspect. Halving finds any other quickly. */
  private List<Loss> retry(List<Program> programs, List<Integer> open, Loss loss, Listener listener)
      throws StartException, InterruptedException {
    int middle = (open.size() + 1) / 2;
    List<Loss> blamed = new ArrayList<>();
    try {
      blamed.addAll(settle(programs, open.subList(0, 1), true, listener));
      blamed.addAll(settle(programs, open.subList(1, middle), false, listener));
      blamed.addAll(settle(programs, open.subList(middle, open.size()), false, listener));
      return blamed;
    } finally {
      restarts.add(loss.restart(blamed));
    }
  }

  /** Takes each program out of {@code open} as its answer comes. */
  private void exchange(
      Worker worker, List<Program> programs, Map<Integer, Integer> open, Listener listener)
      throws Breakdown, InterruptedException {
    Map<Integer, Program> batch = new LinkedHashMap<>();
    open.forEach((id, index) -> batch.put(id, programs.get(index)));
    worker.send(Requests.batch(batch));
    while (!open.isEmpty()) {
      Message answer = worker.receive(settings.timeout());
      int id = answer.number("id", 1);
      Integer index = open.get(id);
      if (index == null) {
        throw answer.invalid("no program with the id " + id + " awaits an answer");
      }
      Observation observation = answers.read(answer);
      open.remove(id);
      listener.observed(index, observation);
    }
  }

  private Worker newWorker() throws StartException, InterruptedException {
    Worker first = unused.pollFirst();
    if (first != null) {
      return first;
    }
    Worker worker = new Worker(children, command.process());
    Descriptor now = greet(worker, command, settings).descriptor();
    if (!now.equals(descriptor())) {
      worker.kill();
      throw new StartException(
          "the worker's handshake changed during the run, from " + descriptor() + " to " + now);
    }
    return worker;
  }

  private void release(Worker worker) {
    if (settings.isolation() == Isolation.PROCESS || idle.size() >= settings.jobs()) {
      dismiss(worker);
    } else {
      idle.addFirst(worker);
    }
  }

  private void dismiss(Worker worker) {
    try {
      worker.dismiss().ifPresent(loss -> restarts.add(loss.restart(false)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void dismissIdle() {
    for (Deque<Worker> pool : List.of(unused, idle)) {
      for (Worker worker = pool.pollFirst(); worker != null; worker = pool.pollFirst()) {
        dismiss(worker);
      }
    }
  }

  /** Dismisses the idle workers first, because one may have died after its last answer. */
  @Override
  public List<Restart> restarts() {
    dismissIdle();
    return List.copyOf(restarts);
  }

  @Override
  public void close() {
    dismissIdle();
    children.close();
    cleanUp.run();
  }
}
