package org.dartconformance.internal.adapters.vm;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.dartconformance.api.Restart;
import org.dartconformance.api.StartException;

/**
 * The warm hosts that are idle. Experiments are set for a whole process, so they tell hosts apart.
 */
final class Hosts {
  private record Idle(Set<String> experiments, VmProcess host) {}

  private final VmContext context;
  private final int mostIdle;
  private final Deque<Idle> idle = new ArrayDeque<>();
  private final Queue<Restart> restarts = new ConcurrentLinkedQueue<>();

  Hosts(VmContext context, int mostIdle) {
    this.context = context;
    this.mostIdle = mostIdle;
  }

  VmProcess take(Set<String> experiments) throws StartException, InterruptedException {
    synchronized (idle) {
      for (Idle each : idle) {
        if (each.experiments().equals(experiments)) {
          idle.remove(each);
          return each.host();
        }
      }
    }
    VmProcess host = context.start(experiments, context.workspace().root().resolve("host.dart"));
    awaitReady(host, context.compileLimit(1));
    return host;
  }

  static void awaitReady(VmProcess host, Duration limit)
      throws StartException, InterruptedException {
    VmProcess.Signal signal = host.next(limit).signal();
    if (signal != VmProcess.Signal.READY) {
      throw new StartException(
          "the VM did not start: "
              + host.loss(signal, limit).account()
              + (signal == VmProcess.Signal.SILENT
                  ? "\nThe machine may be too busy: lower --jobs, or raise --timeout, which adds to this limit"
                  : ""));
    }
  }

  void noteRestart(Restart restart) {
    restarts.add(restart);
  }

  List<Restart> restarts() {
    return List.copyOf(restarts);
  }

  void giveBack(Set<String> experiments, VmProcess host) {
    synchronized (idle) {
      idle.addFirst(new Idle(experiments, host));
      if (idle.size() > mostIdle) {
        idle.removeLast().host().close();
      }
    }
  }
}
