package org.dartconformance.internal.adapters.sdk;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DataFiles;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.adapters.command.Execution;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Loss;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.input.YamlValue;

/** Analyses many programs in one invocation, each in a folder of its own. */
final class Analyzer implements BatchImplementation {
  private static final int BATCH_SIZE = 200;
  private static final int FOUND_ERRORS = 3;
  private static final int MOST_ERROR_LINES = 24;

  /**
   * The analyzer is silent both on a correct file and on one that it skipped, as it does below a
   * hidden folder. Only the error in this file shows that it looked.
   */
  private static final String CANARY = "canary.dart";

  private final Descriptor descriptor;
  private final Sdk sdk;
  private final Settings settings;
  private final KindMapping kinds = kinds();
  private final Workspace workspace = new Workspace();
  private final Children children = new Children();
  private final Queue<Restart> restarts = new ConcurrentLinkedQueue<>();

  Analyzer(String name, Sdk sdk, Settings settings) throws StartException {
    this.descriptor = sdk.descriptor(name, Level.CHECK);
    this.sdk = sdk;
    this.settings = settings;
  }

  static KindMapping kinds() {
    return DataFiles.yaml(
        "sdk/analyzer-codes.yaml", root -> KindMapping.read(root, YamlValue::text));
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public int batchSize() {
    return settings.isolation() == Isolation.BATCH ? BATCH_SIZE : 1;
  }

  @Override
  public void observeAll(List<Program> programs, Listener listener)
      throws StartException, InterruptedException {
    Map<Set<String>, List<Integer>> byExperiments = new LinkedHashMap<>();
    for (int i = 0; i < programs.size(); i++) {
      Set<String> flags = new TreeSet<>(programs.get(i).flags());
      flags.removeAll(sdk.shipped());
      if (sdk.experiments().containsAll(flags)) {
        byExperiments.computeIfAbsent(flags, key -> new ArrayList<>()).add(i);
      } else {
        listener.observed(i, new Observation.Unsupported("needs " + String.join(", ", flags)));
      }
    }
    for (Map.Entry<Set<String>, List<Integer>> group : byExperiments.entrySet()) {
      analyse(programs, group.getValue(), group.getKey(), listener);
    }
  }

  /**
   * If the analyzer gives no whole answer, each half is tried apart. Returns the failures that
   * programs were blamed for.
   */
  private List<Loss> analyse(
      List<Program> programs, List<Integer> indexes, Set<String> experiments, Listener listener)
      throws StartException, InterruptedException {
    String batch = workspace.freshName("batch");
    workspace.write(batch + "/" + CANARY, "int canary = ;\n");
    workspace.write(batch + "/analysis_options.yaml", options(experiments));
    for (int index : indexes) {
      workspace.write(batch + "/p" + index, programs.get(index));
    }
    Path folder = workspace.root().resolve(batch);
    Duration limit = Sdk.STARTUP.plus(settings.timeout());
    ProcessBuilder command =
        sdk.command(List.of("analyze", "--format=machine"), Set.of(), folder.toString());
    Execution run = Execution.of(children, command.directory(folder.toFile()), limit);
    Workspace.delete(folder);
    Map<String, List<Diagnostic>> found =
        byFolder(run, workspace.root().getFileName() + "/" + batch + "/");
    if (run.ending() == Execution.Ending.EXITED
        && run.exitCode() == FOUND_ERRORS
        && found.containsKey(CANARY)) {
      indexes.forEach(
          index ->
              listener.observed(
                  index, new Observation.Analysed(found.getOrDefault("p" + index, List.of()))));
      return List.of();
    }
    Loss loss = lossOf(run, limit);
    if (indexes.size() == 1) {
      listener.observed(
          indexes.get(0),
          run.cutShort(limit).orElse(new Observation.Crashed(run.account(loss.reason()))));
      return List.of(loss);
    }
    int middle = indexes.size() / 2;
    List<Loss> blamed = new ArrayList<>();
    blamed.addAll(analyse(programs, indexes.subList(0, middle), experiments, listener));
    blamed.addAll(
        analyse(programs, indexes.subList(middle, indexes.size()), experiments, listener));
    restarts.add(loss.restart(blamed));
    return blamed;
  }

  /**
   * {@code dart analyze} ignores {@code --enable-experiment} and reads experiments from this file.
   * Even an empty one keeps the options of an enclosing folder out.
   */
  private static String options(Set<String> experiments) {
    return experiments.isEmpty()
        ? ""
        : "analyzer:\n  enable-experiment: [" + String.join(", ", experiments) + "]\n";
  }

  private static Loss lossOf(Execution run, Duration limit) {
    String why =
        switch (run.ending()) {
          case EXITED -> "exit code " + run.exitCode();
          case TIMED_OUT -> "still running after " + limit.toSeconds() + " s";
          case FLOODED -> "too much output";
        };
    return new Loss(
        "dart analyze gave no whole answer (" + why + ")",
        run.ending() == Execution.Ending.EXITED ? Integer.valueOf(run.exitCode()) : null,
        run.stderr().lines().limit(MOST_ERROR_LINES).collect(Collectors.joining("\n")));
  }

  /** The errors and warnings, by the first step of their path below the batch's folder. */
  private Map<String, List<Diagnostic>> byFolder(Execution run, String batchPath) {
    Map<String, List<Diagnostic>> found = new HashMap<>();
    for (MachineLine line :
        run.stdout().lines().flatMap(text -> MachineLine.parse(text).stream()).toList()) {
      int start = line.path().indexOf(batchPath);
      if (start >= 0 && !line.severity().equals("INFO")) {
        String[] steps = line.path().substring(start + batchPath.length()).split("/", 2);
        found
            .computeIfAbsent(steps[0], key -> new ArrayList<>())
            .add(line.in(steps[steps.length - 1], kinds));
      }
    }
    return found;
  }

  @Override
  public List<Restart> restarts() {
    return List.copyOf(restarts);
  }

  @Override
  public void close() {
    children.close();
    workspace.close();
  }
}
