package org.dartconformance.internal.adapters.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.dartconformance.api.StartException;

/**
 * The warm hosts that are idle. Experiments are set for a whole process, so they tell hosts apart.
 */
final class Hosts {
  private record Idle(Set<String> experiments, VmProcess host) {}

  private final VmContext context;
  private final int mostIdle;
  private final Deque<Idle> idle = new ArrayDeque<>();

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
    if (host.next(context.compileLimit(1)).signal() != VmProcess.Signal.READY) {
      throw new StartException("the VM's host did not start:\n" + host.errors());
    }
    return host;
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
