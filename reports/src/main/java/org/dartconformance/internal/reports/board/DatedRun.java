package org.dartconformance.internal.reports.board;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;

/** A run, with the time that orders it among others. */
public record DatedRun(Results results, Instant started) {
  /** Reads a results file. One that names no start is dated by the file's own time. */
  public static DatedRun read(Path fileOrFolder) {
    Path file =
        Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(ResultsFile.NAME) : fileOrFolder;
    Results results = ResultsFile.read(file);
    try {
      return of(results, Files.getLastModifiedTime(file).toInstant());
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(file), "read", e);
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          TextFile.shown(file), 0, "not a results file: .run.started is not an ISO-8601 instant");
    }
  }

  public static DatedRun of(Results results, Instant fallback) {
    Results.Run run = results.run();
    return new DatedRun(results, run == null ? fallback : Instant.parse(run.started()));
  }

  /** Such as "2026-03-01 09:30 UTC". */
  public String startedToTheMinute() {
    return started.toString().replaceAll("T(\\d+:\\d+).*", " $1 UTC");
  }

  /** The suite's revision, if the file tells. */
  public @Nullable String revision() {
    Results.SuiteInfo suite = results.suite();
    return suite == null ? null : suite.revision();
  }
}
