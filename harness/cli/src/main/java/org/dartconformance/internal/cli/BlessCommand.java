package org.dartconformance.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.core.gate.Blessing;
import org.dartconformance.internal.core.gate.ExpectationFiles;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.gate.ExpectationsWriter;
import org.dartconformance.internal.core.gate.Known;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.CommandName;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bless",
    description =
        "Rewrites an expectation file from the last results. Keeps comments, and the reasons of outcomes that stay the same.")
public final class BlessCommand extends Subcommand {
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
    Path file = OutputFolder.latest(outFolder);
    Results results = ResultsFile.read(file);
    Results.Run run = results.run();
    String name = results.implementation().name();
    if (!impl.equals(name) && !(run != null && impl.equals(run.impl()))) {
      throw new BadInputException(
          TextFile.shown(file),
          0,
          "these are results of "
              + name
              + "; first run: "
              + CommandName.get()
              + " run --impl "
              + Rerun.quote(impl));
    }
    ExpectationFiles files = new ExpectationFiles(home);
    Results.GateInfo gate = results.gate();
    String gatedOn = gate == null ? null : gate.expectations();
    Path source = expectations;
    if (source == null) {
      source = gatedOn == null ? files.find(name).orElse(files.own(name)) : files.recorded(gatedOn);
    }
    Path target = files.isBundled(source) ? files.own(name) : source;
    Set<String> flags = new HashSet<>(Suite.vocabulary(home).flags().keySet());
    results.features().forEach(feature -> feature.flags().forEach(flag -> flags.add(flag.id())));
    Expectations old = Files.exists(source) ? Expectations.read(source, flags) : Expectations.NONE;
    Blessing blessing = Blessing.of(old, results);
    Expectations blessed = blessing.expectations();
    if (file.endsWith(OutputFolder.PREVIOUS) && run != null) {
      say(
          "note: the last run left no results, so these are of the one that started "
              + run.started());
    }

    boolean changed = !blessed.equals(old) || !Files.exists(target);
    List<String> notes = changed ? ExpectationsWriter.write(blessed, source, target) : List.of();
    blessing.changes().forEach(this::say);
    notes.forEach(this::say);
    Set<String> supported = blessed.supportedFlags();
    say(
        (changed ? "Wrote " : "Nothing to change in ")
            + TextFile.shown(target)
            + (supported == null
                ? ". Unsupported flags: " + blessed.unsupportedFlags().size()
                : ". Supported flags: " + supported.size())
            + ". Entries: "
            + blessed.known().size()
            + ".");
    long unexplained = blessed.known().stream().filter(entry -> !entry.explained()).count();
    if (unexplained > 0) {
      say(
          "Replace each reason that starts with \""
              + Known.UNEXPLAINED
              + "\" ("
              + unexplained
              + ") by the cause.");
    }
    return ExitCode.OK;
  }

  private void say(String line) {
    out().println(Printable.of(line));
  }
}
