package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.FindingsFile;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.core.whatif.FindingsText;
import org.dartconformance.internal.core.whatif.WhatIf;
import org.dartconformance.internal.input.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "whatif",
    description = "Shows which programs a design silently changes, breaks or makes legal.")
public final class WhatIfCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FLAG", description = "The design to try.")
  String flag = "";

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Dart files, case files, and folders of either. Default: the suite.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--proposals",
      description = "Also takes the suite's cases that need a flag which has not shipped.")
  boolean proposals;

  @Option(
      names = "--enable",
      paramLabel = "FLAG",
      split = ",",
      description = "Other flags, to have on in both runs.")
  List<String> enabled = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for whatif-FLAG.json. Default: ${DEFAULT-VALUE}.")
  Path outFolder = Path.of(DEFAULT_OUT);

  @Mixin ImplementationOptions implementation = new ImplementationOptions();

  @Override
  public Integer call() throws StartException, InterruptedException {
    RunOptions options = implementation.plain();
    WhatIfSubjects chosen = WhatIfSubjects.load(paths, proposals);
    WhatIf whatIf = new WhatIf(flag, enabled, chosen.vocabulary());
    OutputFolder.prepare(outFolder);
    Settings settings = options.settings(chosen.vocabulary());
    Findings findings;
    try (Implementation started =
        Adapters.start(Adapters.find(options.impl(), chosen.vocabulary()), settings)) {
      findings = whatIf.run(started, settings, chosen.subjects());
    }
    Path file = FindingsFile.write(findings, outFolder);
    Terminal terminal = new Terminal(out());
    terminal.println(new FindingsText(findings, chosen.subjects()).format(terminal::strong));
    terminal.println(Printable.of("Findings: " + TextFile.shown(file)));
    return ExitCode.OK;
  }
}
