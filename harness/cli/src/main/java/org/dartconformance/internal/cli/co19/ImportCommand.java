package org.dartconformance.internal.cli.co19;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.cli.ExitCode;
import org.dartconformance.internal.cli.Subcommand;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code conform import}, with a subcommand for each suite that it can read. */
@Command(
    name = "import",
    description = "Turns another suite's tests into case files.",
    subcommands = ImportCommand.Co19.class)
public final class ImportCommand {

  @Command(
      name = "co19",
      description = "Turns co19's tests, with their helpers and error markers, into case files.")
  static final class Co19 extends Subcommand {
    @Parameters(
        paramLabel = "DIR",
        arity = "1..*",
        description = "Folders of a co19 checkout; each is searched to any depth.")
    List<Path> folders = new ArrayList<>();

    @Option(
        names = "--out",
        paramLabel = "DIR",
        required = true,
        description = "Gets a folder co19-NAME for each of them, replacing an earlier import.")
    @Nullable Path out;

    @Override
    public Integer call() {
      Importer importer = new Importer(Suite.vocabulary(Home.locate()).flags().keySet());
      List<Importer.Summary> summaries = importer.run(folders, requireNonNull(out));
      for (Importer.Summary summary : summaries) {
        summary.skipped().forEach(line -> print("skipped " + line));
        print(
            TextFile.shown(summary.output())
                + ": "
                + summary.imported()
                + " imported, "
                + summary.skipped().size()
                + " skipped");
      }
      if (summaries.stream().allMatch(summary -> summary.imported() == 0)) {
        throw new BadInputException("every test was skipped, so there is no case to run");
      }
      return ExitCode.OK;
    }

    private void print(String line) {
      out().println(Printable.of(line));
    }
  }
}
