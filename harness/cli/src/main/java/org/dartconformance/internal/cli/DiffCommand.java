package org.dartconformance.internal.cli;

import java.nio.file.Path;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.reports.diff.RunDiff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Compares two runs. Exits with 1 on a regression.")
public final class DiffCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "A results.json, or its folder.")
  Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The same, of the later run.")
  Path after = Path.of("");

  @Override
  public Integer call() {
    RunDiff diff = RunDiff.of(ResultsFile.read(before), ResultsFile.read(after));
    diff.lines().forEach(line -> out().println(Printable.of(line)));
    return diff.regressed() ? ExitCode.GATE_FAILS : ExitCode.OK;
  }
}
