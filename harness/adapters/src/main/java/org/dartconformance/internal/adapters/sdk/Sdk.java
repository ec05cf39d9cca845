package org.dartconformance.internal.adapters.sdk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DartVersion;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.adapters.vm.DartBinary;
import org.dartconformance.internal.adapters.vm.Experiments;

/**
 * The {@code dart} command of a full SDK.
 *
 * @param shipped the suite's flags that it always has on
 * @param experiments those that it can turn on
 */
record Sdk(List<String> dart, String version, Set<String> shipped, Set<String> experiments) {
  /** A tool takes this long at most to start and to load the core libraries. */
  static final Duration STARTUP = Duration.ofSeconds(120);

  /** The VM and the tools of one SDK share their list of experiments. */
  static Sdk ofUser(Settings settings) throws StartException, InterruptedException {
    DartBinary binary = DartBinary.ofUser();
    DartVersion version = binary.version();
    try (Workspace workspace = new Workspace()) {
      return new Sdk(
          binary.command(),
          version.text(),
          version.shippedFlags(),
          Experiments.of(binary, version.possibleExperiments(settings.flags()), workspace));
    }
  }

  /** This SDK without the flags that are not among these. */
  Sdk limitedTo(Set<String> flags) {
    return new Sdk(
        dart,
        version,
        shipped.stream().filter(flags::contains).collect(Collectors.toSet()),
        experiments.stream().filter(flags::contains).collect(Collectors.toSet()));
  }

  Descriptor descriptor(String name, Level level) {
    Set<String> flags = new HashSet<>(shipped);
    flags.addAll(experiments);
    return new Descriptor(name, version, level, flags);
  }

  /** The subcommand, then the option for those of the flags that are experiments, then the rest. */
  ProcessBuilder command(List<String> subcommand, Set<String> flags, String... arguments) {
    List<String> words = new ArrayList<>(dart);
    words.addAll(subcommand);
    List<String> enabled = flags.stream().filter(experiments::contains).sorted().toList();
    if (!enabled.isEmpty()) {
      words.add("--enable-experiment=" + String.join(",", enabled));
    }
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }

  /** A tool that fails on the smallest program must end the run, not crash on every case. */
  static Implementation tried(Implementation tool) throws StartException, InterruptedException {
    try {
      Observation seen = tool.observe(new Program("void main() {}\n", Map.of(), Set.of()));
      boolean accepted =
          seen instanceof Observation.Analysed analysed
              ? analysed.diagnostics().stream().noneMatch(Diagnostic::isError)
              : seen instanceof Observation.Ran ran && ran.thrown() == null;
      if (!accepted) {
        throw new StartException(
            tool.descriptor().name()
                + " needs a full Dart SDK, and this one fails on an empty program: "
                + (seen instanceof Observation.Crashed crashed ? crashed.detail() : seen));
      }
      return tool;
    } catch (StartException | InterruptedException e) {
      tool.close();
      throw e;
    }
  }
}
