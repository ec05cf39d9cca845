package org.dartconformance.internal.cli;

import static java.util.stream.Collectors.toSet;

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
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.core.whatif.FindingsText;
import org.dartconformance.internal.core.whatif.Subject;
import org.dartconformance.internal.core.whatif.WhatIf;
import org.dartconformance.internal.impact.comparison.CodeComparison;
import org.dartconformance.internal.impact.workspace.PlatformChoice;
import org.dartconformance.internal.impact.workspace.Workspace;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.ReferenceAdapter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "whatif",
    description = "Shows which code a design silently changes, breaks or makes legal.")
public final class WhatIfCommand extends Subcommand {
  private static final int MANY_PROGRAMS = 50;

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

  @ArgGroup SdkOptions sdk = new SdkOptions();

  @Option(
      names = "--no-run",
      description = "Compares Dart files statically, and runs none of them.")
  boolean noRun;

  @Mixin ImplementationOptions implementation = new ImplementationOptions();

  static final class SdkOptions {
    @Option(
        names = "--sdk",
        paramLabel = "DIR",
        description =
            "A folder whose lib/ holds the sources of the dart: libraries. Default: the"
                + " project's Flutter, or the SDK in DART_SDK or on the PATH.")
    @Nullable Path folder;

    @Option(names = "--no-sdk", description = "Uses the reference's built-in dart: libraries.")
    boolean none;

    PlatformChoice choice() {
      if (folder != null) {
        return PlatformChoice.of(folder);
      }
      return none ? PlatformChoice.builtIn() : PlatformChoice.found(System.getenv());
    }
  }

  @Override
  public Integer call() throws StartException, InterruptedException {
    RunOptions options = implementation.plain();
    PlatformChoice platforms = sdk.choice();
    WhatIfInput input = WhatIfInput.load(paths);
    if (input.suite() != null) {
      warnOf(input.suite());
    }
    Vocabulary vocabulary = input.vocabulary();
    WhatIf whatIf = new WhatIf(flag, enabled, vocabulary);
    Workspace workspace = CodeComparison.knows(whatIf.allFlags()) ? input.workspace() : null;
    List<Subject> subjects = new ArrayList<>();
    // The static comparison is the reference's, so any other implementation compiles the libraries.
    boolean compilesLibraries = workspace == null || !options.impl().equals(ReferenceAdapter.NAME);
    if (!noRun) {
      subjects.addAll(input.programs(compilesLibraries));
    }
    subjects.addAll(input.cases(proposals));
    if (workspace == null) {
      input.faults().throwIfAny();
    }
    OutputFolder.prepare(outFolder);
    Terminal terminal = new Terminal(out());
    Settings settings = options.settings(vocabulary);
    Findings findings;
    try (Implementation started =
        Adapters.start(Adapters.find(options.impl(), vocabulary), settings)) {
      if (workspace != null && subjects.size() > MANY_PROGRAMS) {
        terminal.println("Running " + subjects.size() + " programs without and with the flag");
      }
      findings = whatIf.run(started, settings, subjects);
    }
    if (workspace != null) {
      CodeComparison.Result result =
          new CodeComparison(workspace, platforms, input.faults())
              .run(flag, enabled, new AnalysisProgress(terminal));
      findings = result.addedTo(findings, subjects.stream().map(Subject::id).collect(toSet()));
    }
    Path file = FindingsFile.write(findings, outFolder);
    terminal.println(new FindingsText(findings, subjects).format(terminal::strong));
    terminal.println(Printable.of("Findings: " + TextFile.shown(file)));
    return ExitCode.OK;
  }
}
