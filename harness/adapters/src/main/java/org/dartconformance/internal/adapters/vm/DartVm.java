package org.dartconformance.internal.adapters.vm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DartVersion;
import org.dartconformance.internal.adapters.DataFiles;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Workspace;

/** A started Dart VM, in any of the three isolations. */
final class DartVm implements BatchImplementation {
  /** Larger batches gain little, and delay the first results. */
  private static final int BATCH_SIZE = 300;

  /**
   * Finds imports of any platform library but those that stay within their isolate. With another, a
   * program could exit the host, read its input or outlive its turn.
   */
  private static final Pattern REACHES_PROCESS =
      Pattern.compile("dart:(?!(?:async|collection|convert|core|math|typed_data)['\"])\\S");

  private final Descriptor descriptor;
  private final VmContext context;
  private final Isolation isolation;
  private final Set<String> experiments;
  private final Hosts hosts;
  private final String folderPrefix = "p" + UUID.randomUUID().toString().substring(0, 8) + "_";

  private DartVm(String name, VmContext context, Settings settings)
      throws StartException, InterruptedException {
    DartVersion version = context.binary().version();
    Set<String> flags = new TreeSet<>(version.shippedFlags());
    Set<String> candidates = version.possibleExperiments(settings.flags());
    this.experiments =
        new TreeSet<>(Experiments.of(context.binary(), candidates, context.workspace()));
    experiments.add(DartBinary.ASSERTIONS);
    flags.addAll(experiments);
    this.descriptor = new Descriptor(name, version.text(), Level.RUN, flags);
    this.context = context;
    this.isolation = settings.isolation();
    this.hosts = new Hosts(context, settings.jobs() + 1);
    for (String script : List.of("host.dart", "serve.dart", "guard.dart")) {
      context.workspace().write(script, DataFiles.text("vm/" + script));
    }
  }

  static DartVm start(String name, DartBinary binary, Settings settings)
      throws StartException, InterruptedException {
    VmContext context =
        new VmContext(
            binary, new Workspace(), new Children(), KindMapping.frontEnd(), settings.timeout());
    try {
      return new DartVm(name, context, settings);
    } catch (StartException | InterruptedException e) {
      context.workspace().close();
      throw e;
    }
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public int batchSize() {
    return isolation == Isolation.BATCH ? BATCH_SIZE : 1;
  }

  @Override
  public void observeAll(List<Program> programs, Listener listener)
      throws StartException, InterruptedException {
    Map<Set<String>, List<Job>> hosted = new LinkedHashMap<>();
    List<Job> alone = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      Program program = programs.get(i);
      List<String> lacked =
          program.flags().stream().filter(flag -> !descriptor.flags().contains(flag)).toList();
      if (!lacked.isEmpty()) {
        listener.observed(i, new Observation.Unsupported("needs " + String.join(", ", lacked)));
        continue;
      }
      Job job = new Job(i, program, context.workspace().freshName(folderPrefix));
      folders.add(context.workspace().write(job.folder(), program));
      if (isolation == Isolation.PROCESS
          || program.allFiles().values().stream().anyMatch(REACHES_PROCESS.asPredicate())) {
        alone.add(job);
      } else {
        hosted.computeIfAbsent(experimentsOf(job), key -> new ArrayList<>()).add(job);
      }
    }
    for (Map.Entry<Set<String>, List<Job>> group : hosted.entrySet()) {
      new HostedBatch(context, hosts, group.getKey(), listener).observe(group.getValue());
    }
    for (Job job : alone) {
      listener.observed(job.index(), OwnProcess.observe(context, experimentsOf(job), job));
    }
    folders.forEach(Workspace::delete);
  }

  private Set<String> experimentsOf(Job job) {
    return job.program().flags().stream().filter(experiments::contains).collect(Collectors.toSet());
  }

  @Override
  public List<Restart> restarts() {
    return hosts.restarts();
  }

  @Override
  public void close() {
    context.children().close();
    context.workspace().close();
  }
}
