package org.dartconformance.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.dartconformance.internal.core.gate.Blessing;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.gate.ExpectationsWriter;
import org.dartconformance.internal.core.gate.Known;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bless",
    description = "Rewrites an expectation file from the last results. Keeps reasons and comments.")
final class BlessCommand extends Subcommand {
  @Option(
      names = "--impl",
      paramLabel = "NAME|FILE",
      required = true,
      description = "The implementation that the results must be of.")
  String impl = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder that holds results.json. Default: ${DEFAULT-VALUE}.")
  Path outFolder = Path.of(DEFAULT_OUT);

  @Option(
      names = "--expectations",
      paramLabel = "FILE",
      description =
          "The file to write. Default: the one that the run was gated on, or expectations/<implementation>.yaml.")
  @Nullable Path expectations;

  @Override
  public Integer call() {
    Home home = Home.locate();
    Results results = ResultsFile.read(outFolder);
    Results.Run run = results.run();
    String name = results.implementation().name();
    if (!impl.equals(name) && !(run != null && impl.equals(run.impl()))) {
      throw new BadInputException(
          TextFile.shown(outFolder.resolve(ResultsFile.NAME)),
          0,
          "these are results of "
              + name
              + "; first run: ./conform run --impl "
              + Rerun.quote(impl));
    }
    Path chosen = expectations == null ? usersFile(results) : expectations;
    Path source = chosen == null ? Plan.defaultExpectations(home, name) : chosen;
    Path target = chosen == null ? Plan.writableExpectations(home, name) : chosen;
    Set<String> flags = new HashSet<>(Suite.vocabulary(home).flags().keySet());
    results.features().forEach(feature -> feature.flags().forEach(flag -> flags.add(flag.id())));
    Expectations old = Files.exists(source) ? Expectations.read(source, flags) : Expectations.NONE;
    Expectations blessed = Blessing.of(old, results);
    ExpectationsWriter.write(blessed, target);
    report(target, old, blessed);
    return ExitCode.OK;
  }

  /** The file that {@code run --expectations} was given, if it was given one. */
  private static @Nullable Path usersFile(Results results) {
    Results.GateInfo gate = results.gate();
    String file = gate == null ? null : gate.expectations();
    return file == null || file.equals("expectations/" + results.implementation().name() + ".yaml")
        ? null
        : Path.of(file);
  }

  private void report(Path file, Expectations old, Expectations blessed) {
    StringBuilder text = new StringBuilder();
    old.known().keySet().stream()
        .filter(id -> !blessed.known().containsKey(id))
        .forEach(id -> text.append("removed " + id + "\n"));
    blessed.known().values().stream()
        .filter(entry -> !entry.equals(old.known().get(entry.id())))
        .forEach(
            entry ->
                text.append(
                    (old.known().containsKey(entry.id()) ? "changed " : "added ")
                        + entry.id()
                        + "\n"));
    text.append(
        "Wrote "
            + TextFile.shown(file)
            + ". Unsupported flags: "
            + blessed.unsupportedFlags().size()
            + ". Known cases: "
            + blessed.known().size()
            + ".\n");
    long unexplained =
        blessed.known().values().stream().filter(entry -> !entry.explained()).count();
    if (unexplained > 0) {
      text.append(
          "Replace each reason that starts with \""
              + Known.UNEXPLAINED
              + "\" ("
              + unexplained
              + ") by the cause.\n");
    }
    out().print(Printable.of(text.toString()));
  }
}
