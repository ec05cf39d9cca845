package org.dartconformance.internal.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.results.Publisher;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.CommandName;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that leave a run's results behind. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for results and reports. Default: ${DEFAULT-VALUE}.")
  Path folder = Path.of(Subcommand.DEFAULT_OUT);

  @Option(names = "--no-reports", description = "Writes results.json alone.")
  boolean noReports;

  /** Writes the reports and prints the summary, which a report that fails must not hide. */
  void finish(
      Terminal terminal,
      Results results,
      Path saved,
      List<String> notes,
      @Nullable Path expectations) {
    Map<String, Path> written = new LinkedHashMap<>(Map.of("Results", saved));
    try {
      written.putAll(noReports ? Map.of() : Publisher.publishAll(results, folder));
    } finally {
      new RunSummary(terminal, results).print(written, notes, blessCommand(results, expectations));
    }
  }

  private String blessCommand(Results results, @Nullable Path expectations) {
    return CommandName.get()
        + " bless --impl "
        + Rerun.quote(requireNonNull(results.run()).impl())
        + (folder.equals(Path.of(Subcommand.DEFAULT_OUT))
            ? ""
            : " --out " + Rerun.quote(folder.toString()))
        + (expectations == null ? "" : " --expectations " + Rerun.quote(expectations.toString()));
  }
}
