package org.dartconformance.internal.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.merge.Shards;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.text.FailureText;
import org.dartconformance.internal.core.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Joins the shards of one run, and gates the whole.")
public final class MergeCommand extends Subcommand {
  private static final int MOST_EXPLAINED = 50;

  @Parameters(
      paramLabel = "RESULTS",
      arity = "1..*",
      description = "The results.json of each shard, or its folder.")
  List<Path> files = new ArrayList<>();

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--expectations",
      paramLabel = "FILE",
      description = "Default: the file that the shards were gated on.")
  @Nullable Path expectations;

  @Override
  public Integer call() {
    // A merge that fails must leave no older verdict, but one of its shards may lie there.
    Path results = Home.real(output.folder.resolve(ResultsFile.NAME));
    if (files.stream().noneMatch(file -> Home.real(OutputFolder.latest(file)).equals(results))) {
      OutputFolder.withdraw(output.folder);
    }
    Home home = Home.locate();
    Shards shards = Shards.read(files);
    Results whole =
        shards.merge(
            home, expectations == null ? shards.expectations(home).orElse(null) : expectations);
    OutputFolder.prepare(output.folder);
    OutputFolder.withdraw(output.folder);
    Path saved = OutputFolder.save(whole, output.folder, false);

    Terminal terminal = new Terminal(out());
    terminal.println(
        Printable.of(
            "Merged "
                + whole.results().size()
                + " cases of "
                + whole.implementation().name()
                + " from "
                + files.size()
                + (files.size() == 1 ? " shard" : " shards")));
    explain(terminal, whole);
    output.finish(terminal, whole, saved, List.of(), expectations);
    return whole.differences().isEmpty() ? ExitCode.OK : ExitCode.GATE_FAILS;
  }

  /** Each shard's own log has the long account; the summary names the stale entries. */
  private static void explain(Terminal terminal, Results whole) {
    Map<String, CaseResult> byId = new HashMap<>();
    whole.results().forEach(result -> result.andTwin().forEach(each -> byId.put(each.id(), each)));
    List<Difference> differences =
        whole.differences().stream().filter(each -> byId.containsKey(each.id())).toList();
    for (Difference difference :
        differences.subList(0, Math.min(MOST_EXPLAINED, differences.size()))) {
      CaseResult result = requireNonNull(byId.get(difference.id()));
      terminal.println("\n" + terminal.bad(Printable.of(FailureText.heading(difference))));
      result.mismatches().forEach(mismatch -> terminal.println(Printable.of("  " + mismatch)));
      terminal.println(Printable.of("  rerun: " + Rerun.command(whole, result)));
    }
    if (differences.size() > MOST_EXPLAINED) {
      terminal.println("\nFurther differences are in the results and the dashboard.");
    }
  }
}
