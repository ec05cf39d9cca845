package org.dartconformance.internal.cli.doctor;

import java.util.List;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.cli.ExitCode;
import org.dartconformance.internal.cli.ImplementationOptions;
import org.dartconformance.internal.cli.Subcommand;
import org.dartconformance.internal.cli.Terminal;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the probes and prints the findings. */
@Command(
    name = "doctor",
    description = "Runs a few probes, and says what is wrong with an adapter.")
public final class DoctorCommand extends Subcommand {
  private static final int LABEL_WIDTH = 9;

  @Mixin ImplementationOptions implementation = new ImplementationOptions();

  @Override
  public Integer call() throws StartException, InterruptedException {
    RunOptions options = implementation.plain();
    Suite suite = Suite.load(Home.locate(), List.of());
    Adapter adapter = Adapters.find(options.impl(), suite.vocabulary());
    Settings settings = options.settings(suite.vocabulary());
    Terminal terminal = new Terminal(out());
    List<Finding> findings;
    try (Implementation started = Adapters.start(adapter, settings)) {
      Descriptor descriptor = started.descriptor();
      terminal.println(
          Printable.of(
              "Probing "
                  + descriptor.name()
                  + " (version "
                  + descriptor.version()
                  + ", level "
                  + Names.of(descriptor.level())
                  + ")"));
      findings = new Examination(suite, started, settings).findings();
    }
    findings.forEach(finding -> print(terminal, finding));
    if (findings.stream().anyMatch(finding -> finding.grade() == Finding.Grade.PROBLEM)) {
      terminal.println(
          terminal.bad("The adapter needs mending") + " before its results mean anything.");
      return ExitCode.GATE_FAILS;
    }
    terminal.println(terminal.good("The adapter works."));
    return ExitCode.OK;
  }

  private static void print(Terminal terminal, Finding finding) {
    String label = Names.of(finding.grade());
    String styled =
        switch (finding.grade()) {
          case OK -> terminal.good(label);
          case NOTE -> terminal.strong(label);
          case PROBLEM -> terminal.bad(label);
        };
    terminal.println(
        styled + " ".repeat(LABEL_WIDTH - label.length()) + Printable.of(finding.title()));
    finding
        .details()
        .forEach(
            detail ->
                terminal.println(Printable.of(detail).indent(LABEL_WIDTH + 2).stripTrailing()));
  }
}
