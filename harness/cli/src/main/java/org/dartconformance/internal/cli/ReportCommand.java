package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.FindingsFile;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reports.Reports;
import org.dartconformance.internal.reports.board.DatedRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes the dashboard and the other reports of some runs.")
public final class ReportCommand extends Subcommand {
  @Parameters(
      paramLabel = "RESULTS",
      arity = "1..*",
      description = "A results.json, or its folder, for each column.")
  List<Path> results = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the reports. Default: ${DEFAULT-VALUE}.")
  Path outFolder = Path.of(DEFAULT_OUT);

  @Option(
      names = "--history",
      paramLabel = "DIR",
      description =
          "Adds the runs' scores to this folder, and draws trends from all that it holds.")
  @Nullable Path history;

  @Option(
      names = "--whatif",
      paramLabel = "PATH",
      description = "A file from `conform whatif`, or a folder of them. Repeatable.")
  List<Path> whatIfs = new ArrayList<>();

  @Override
  public Integer call() {
    Faults faults = new Faults();
    List<DatedRun> runs = new ArrayList<>();
    results.forEach(path -> faults.attempt(() -> DatedRun.read(path)).ifPresent(runs::add));
    List<Findings> findings = new ArrayList<>();
    whatIfs.forEach(
        path -> faults.attempt(() -> FindingsFile.read(path)).ifPresent(findings::addAll));
    faults.throwIfAny();
    Reports.write(runs, findings, history, outFolder)
        .forEach((label, path) -> out().println(Printable.of(label + ": " + TextFile.shown(path))));
    return ExitCode.OK;
  }
}
