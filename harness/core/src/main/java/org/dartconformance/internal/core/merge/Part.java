package org.dartconformance.internal.core.merge;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.run.OutputFolder;
import org.dartconformance.internal.core.run.Shard;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.TextFile;

/** The results of one shard, and the file that they came from. */
record Part(String file, Results results, Results.Run run, Shard shard) {
  /** Throws {@link BadInputException} unless the file holds a whole shard. */
  static Part read(Path path) {
    if (OutputFolder.latest(path).endsWith(OutputFolder.PREVIOUS)) {
      throw new BadInputException(
          TextFile.shown(path), 0, "the last run of this shard left no results; run it again");
    }
    Results results = ResultsFile.read(path);
    String file = TextFile.shown(Files.isDirectory(path) ? path.resolve(ResultsFile.NAME) : path);
    Results.Run run = results.run();
    String shard = run == null ? null : run.shard();
    if (run == null || shard == null || results.suite() == null) {
      throw new BadInputException(
          file, 0, "these are not the results of a shard; run with --shard I/N");
    }
    try {
      Instant.parse(run.started());
      return new Part(file, results, run, Shard.parse(shard));
    } catch (BadInputException | DateTimeParseException e) {
      throw new BadInputException(file, 0, "not a results file: " + e.getMessage());
    }
  }

  /** What all the shards of one run have in common, by the name that a complaint gives it. */
  Map<String, String> traits() {
    Results.Tested tested = results.implementation();
    Map<String, String> traits = new LinkedHashMap<>();
    traits.put("implementation", tested.name() + " " + tested.version());
    traits.put("level", Names.of(tested.level()));
    traits.put("list of flags", tested.flags().toString());
    traits.put("suite revision", requireNonNull(results.suite()).revision());
    traits.put("selection of cases", run.selection() + " (" + run.selected() + " cases)");
    traits.put("number of shards", String.valueOf(shard.count()));
    traits.put("--force", run.forced() ? "on" : "off");
    return traits;
  }

  /** The expectation file that the shard was gated on. */
  Optional<String> expectations() {
    return Optional.ofNullable(results.gate()).map(Results.GateInfo::expectations);
  }
}
