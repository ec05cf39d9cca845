package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.Dispatcher;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "exec",
    description =
        "Runs one Dart program. Exits with 1 if it is rejected, throws or gets no answer.")
public final class ExecCommand extends Subcommand {
  private static final String CHECKED_REFERENCE = "reference-checked";

  @Parameters(
      paramLabel = "FILE.dart",
      description = "The program. The files that it imports by relative path come along.")
  Path file = Path.of("");

  @Option(names = "--enable", paramLabel = "FLAG", split = ",", description = "Flags to turn on.")
  List<String> flags = new ArrayList<>();

  @Option(
      names = "--enable-asserts",
      description = "Check assertions: short for --enable assertions.")
  boolean assertions;

  @Option(
      names = "--checked",
      description =
          "Verify that every value has the static type of its expression, and report the first that does not. Only the reference can.")
  boolean checked;

  @Mixin ImplementationOptions implementation = new ImplementationOptions();

  @Override
  public Integer call() throws StartException, InterruptedException {
    if (checked) {
      if (!List.of(Adapters.DEFAULT, CHECKED_REFERENCE).contains(implementation.impl)) {
        throw new BadInputException("--checked needs the reference, not " + implementation.impl);
      }
      implementation.impl = CHECKED_REFERENCE;
    }
    RunOptions options = implementation.plain();
    Vocabulary vocabulary = Suite.vocabulary(Home.locate());
    if (assertions) {
      flags.add("assertions");
    }
    vocabulary.checkFlags(flags);
    DartFiles files = DartFiles.read(file);
    Settings settings = options.settings(vocabulary);
    try (Implementation started =
        Adapters.start(Adapters.find(options.impl(), vocabulary), settings)) {
      List<String> lacked =
          flags.stream().filter(flag -> !started.descriptor().flags().contains(flag)).toList();
      if (!lacked.isEmpty()) {
        throw new BadInputException(
            options.impl() + " does not support " + String.join(", ", lacked));
      }
      return print(
          files,
          Dispatcher.observe(started, settings, List.of(files.program(Set.copyOf(flags)))).get(0));
    }
  }

  private int print(DartFiles files, Observation observation) {
    Observed observed = Observed.of(observation);
    for (Diagnostic each : observed.diagnostics()) {
      String place =
          files.shown(each.file())
              + (each.line() > 0 ? ":" + each.line() : "")
              + (each.column() > 0 ? ":" + each.column() : "");
      err()
          .println(
              Printable.of(
                  place
                      + ": "
                      + Names.of(each.severity())
                      + ": "
                      + each.message()
                      + (each.kind() == null ? "" : " [" + each.kind() + "]")));
    }
    if (observation instanceof Observation.Ran ran) {
      out().print(ran.stdout());
      out().flush();
    }
    Thrown thrown = observed.thrown();
    if (thrown != null) {
      err().println(Printable.of("Uncaught " + thrown.type() + ": " + thrown.message()));
    }
    if (observed.detail() != null) {
      err()
          .println(
              Printable.of(Judge.outcomeWithoutAnswer(observation) + ": " + observed.detail()));
    }
    boolean fine =
        thrown == null
            && observed.detail() == null
            && observed.diagnostics().stream().noneMatch(Diagnostic::isError);
    return fine ? ExitCode.OK : ExitCode.GATE_FAILS;
  }
}
