package org.dartconformance.internal.adapters.sdk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DataFiles;
import org.dartconformance.internal.input.YamlValue;

/**
 * Shows that a flag is on. A tool may take an experiment's name without complaint and ignore it.
 */
public final class FlagProbes {
  private FlagProbes() {}

  /** By flag, a program that is valid only with that flag. */
  public static Map<String, Program> all() {
    Map<String, Program> probes = new TreeMap<>();
    DataFiles.yaml("sdk/flag-probes.yaml", YamlValue::entries)
        .forEach(
            (flag, source) ->
                probes.put(flag, new Program(source.text().orElseThrow(), Map.of(), Set.of(flag))));
    return probes;
  }

  /** Those of the tool's flags whose probe it accepts. */
  static Set<String> confirmed(BatchImplementation tool)
      throws StartException, InterruptedException {
    Map<String, Program> probes = all();
    probes.keySet().retainAll(tool.descriptor().flags());
    List<Program> programs = new ArrayList<>(probes.values());
    Set<String> confirmed = new TreeSet<>();
    tool.observeAll(
        programs,
        (index, seen) -> {
          if (seen instanceof Observation.Analysed analysed
              && analysed.diagnostics().stream().noneMatch(Diagnostic::isError)) {
            confirmed.addAll(programs.get(index).flags());
          }
        });
    return confirmed;
  }
}
