package org.dartconformance.internal.adapters.vm;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.StartException;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.adapters.process.Capture;
import org.dartconformance.internal.adapters.process.Loss;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.adapters.vm.VmProcess.Reply;
import org.dartconformance.internal.adapters.vm.VmProcess.Signal;

/**
 * Takes programs through a warm host. They are compiled together, those with errors are taken out,
 * and the rest are compiled again and run in an isolate each. Whatever a host cannot settle beyond
 * doubt is settled in a process of its own, so all isolations give the same verdicts.
 */
final class HostedBatch {
  /** Few enough that a compiler which stops after ten errors usually reports them all. */
  private static final int SMALL_GROUP = 7;

  private static final Duration KILL_LIMIT = Duration.ofSeconds(3);

  /** A host that broke down, and the programs that it was working on. */
  private record LostHost(Loss loss, List<Job> suspects) {}

  private final VmContext context;
  private final Hosts hosts;
  private final Set<String> experiments;
  private final BatchImplementation.Listener listener;
  private final Deque<List<Job>> groups = new ArrayDeque<>();
  private final List<LostHost> lost = new ArrayList<>();
  private final Set<Job> blamed = new HashSet<>();

  HostedBatch(
      VmContext context,
      Hosts hosts,
      Set<String> experiments,
      BatchImplementation.Listener listener) {
    this.context = context;
    this.hosts = hosts;
    this.experiments = experiments;
    this.listener = listener;
  }

  void observe(List<Job> jobs) throws StartException, InterruptedException {
    groups.add(jobs);
    try {
      observeGroups();
    } finally {
      for (LostHost each : lost) {
        hosts.noteRestart(each.loss().restart(each.suspects().stream().anyMatch(blamed::contains)));
      }
    }
  }

  private void observeGroups() throws StartException, InterruptedException {
    while (!groups.isEmpty()) {
      List<Job> group = groups.removeFirst();
      if (group.isEmpty()) {
        continue;
      }
      RunnerLibrary runner = RunnerLibrary.write(context.workspace(), group);
      VmProcess host = hosts.take(experiments);
      if (compileAndRun(host, runner)) {
        hosts.giveBack(experiments, host);
      }
      Workspace.delete(runner.file());
    }
  }

  /** Returns whether the host is still fit for use. */
  private boolean compileAndRun(VmProcess host, RunnerLibrary runner)
      throws StartException, InterruptedException {
    List<Job> jobs = runner.jobs();
    host.send("load " + runner.file().toUri().toASCIIString());
    Duration limit = context.compileLimit(jobs.size());
    Reply reply = host.next(limit);
    if (reply.signal() == Signal.LOADED) {
      return runAll(host, jobs);
    } else if (reply.signal() == Signal.REJECTED) {
      takeOutRejected(jobs, new CompileErrors(reply.text(), runner, context.kinds()));
      return true;
    }
    lost.add(new LostHost(host.loss(reply.signal(), limit), jobs));
    divide(jobs, (jobs.size() + 1) / 2);
    return false;
  }

  private void takeOutRejected(List<Job> jobs, CompileErrors errors)
      throws StartException, InterruptedException {
    List<Job> rest = jobs.stream().filter(job -> errors.of(job).isEmpty()).toList();
    if (rest.size() == jobs.size()) {
      divide(jobs, (jobs.size() + 1) / 2);
    } else if (errors.mayBeCut(context.binary().version()) && jobs.size() > 1) {
      divide(jobs, Math.min(SMALL_GROUP, (jobs.size() + 1) / 2));
    } else {
      for (Job job : jobs) {
        if (!errors.of(job).isEmpty()) {
          listener.observed(job.index(), new Observation.Analysed(errors.of(job)));
        }
      }
      groups.addFirst(rest);
    }
  }

  private void divide(List<Job> jobs, int size) throws StartException, InterruptedException {
    if (jobs.size() == 1) {
      settleAlone(jobs.get(0));
      return;
    }
    for (int start = 0; start < jobs.size(); start += size) {
      groups.addLast(jobs.subList(start, Math.min(jobs.size(), start + size)));
    }
  }

  private boolean runAll(VmProcess host, List<Job> jobs)
      throws StartException, InterruptedException {
    for (int i = 0; i < jobs.size(); i++) {
      host.send(String.valueOf(i));
      if (!awaitRun(host, jobs.get(i))) {
        host.close();
        groups.addFirst(jobs.subList(i + 1, jobs.size()));
        return false;
      }
    }
    return true;
  }

  private boolean awaitRun(VmProcess host, Job job) throws StartException, InterruptedException {
    Reply reply = host.next(context.timeout());
    Optional<Thrown> thrown = UncaughtError.in(reply.text());
    if (reply.signal() == Signal.DONE || thrown.isPresent()) {
      listener.observed(
          job.index(), new Observation.Ran(List.of(), host.takeOutput(), thrown.orElse(null)));
      // A heap that was full once may fail the next program through no fault of its own.
      return thrown.filter(error -> error.supertypes().contains("OutOfMemoryError")).isEmpty();
    } else if (reply.signal() == Signal.SILENT || reply.signal() == Signal.FLOODED) {
      listener.observed(
          job.index(),
          reply.signal() == Signal.SILENT
              ? Capture.timedOut(context.timeout())
              : Capture.flooded());
      return kill(host);
    }
    lost.add(new LostHost(host.loss(reply.signal(), context.timeout()), List.of(job)));
    settleAlone(job);
    return false;
  }

  private boolean kill(VmProcess host) throws InterruptedException {
    host.send("kill");
    Signal signal = host.next(KILL_LIMIT).signal();
    if (signal == Signal.FLOODED) {
      signal = host.next(KILL_LIMIT).signal();
    }
    host.takeOutput();
    boolean recovered = signal == Signal.DONE || signal == Signal.THREW;
    if (!recovered) {
      hosts.noteRestart(host.loss(signal, KILL_LIMIT).restart(true));
    }
    return recovered;
  }

  private void settleAlone(Job job) throws StartException, InterruptedException {
    Observation seen = OwnProcess.observe(context, experiments, job);
    if (seen instanceof Observation.Crashed || seen instanceof Observation.TimedOut) {
      blamed.add(job);
    }
    listener.observed(job.index(), seen);
  }
}
