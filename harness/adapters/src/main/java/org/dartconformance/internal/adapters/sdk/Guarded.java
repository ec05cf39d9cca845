package org.dartconformance.internal.adapters.sdk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DataFiles;
import org.dartconformance.internal.adapters.command.Commands;

/**
 * Compiles each program behind an entry library that guards its {@code main}, because a compiled
 * program prints only the text of an uncaught error and not its type.
 */
final class Guarded implements BatchImplementation {
  static final String ENTRY = "conform_entry.dart";

  private static final String GUARD = "conform_guard.dart";
  private static final String NO_MAIN = "No 'main' method found.";

  private final Commands commands;
  private final Map<String, String> scaffold;

  /** {@code more} holds further files for each program's folder. */
  Guarded(Commands commands, Map<String, String> more) {
    this.commands = commands;
    this.scaffold = new HashMap<>(more);
    scaffold.put(ENTRY, DataFiles.text("sdk/entry.dart"));
    scaffold.put(GUARD, DataFiles.text("vm/guard.dart"));
  }

  @Override
  public Descriptor descriptor() {
    return commands.descriptor();
  }

  @Override
  public int batchSize() {
    return commands.batchSize();
  }

  @Override
  public void observeAll(List<Program> programs, Listener listener)
      throws StartException, InterruptedException {
    commands.observeAll(
        programs.stream().map(this::withScaffold).toList(),
        (index, seen) ->
            listener.observed(
                index, seen instanceof Observation.Analysed rejected ? ownErrors(rejected) : seen));
  }

  private Program withScaffold(Program program) {
    Map<String, String> files = new HashMap<>(scaffold);
    files.putAll(program.files());
    return new Program(program.source(), files, program.flags());
  }

  /** The entry library fails only for want of a {@code main}, which counts if nothing else does. */
  private static Observation ownErrors(Observation.Analysed rejected) {
    List<Diagnostic> own =
        rejected.diagnostics().stream().filter(each -> !each.file().equals(ENTRY)).toList();
    return new Observation.Analysed(
        own.stream().anyMatch(Diagnostic::isError)
            ? own
            : List.of(
                new Diagnostic(
                    Diagnostic.Severity.ERROR, Program.MAIN, 0, 0, "invalid-directive", NO_MAIN)));
  }

  @Override
  public void close() {
    commands.close();
  }
}
