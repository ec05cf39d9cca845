package org.dartconformance.internal.core.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dartconformance.internal.core.results.Publisher;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/**
 * The folder that a run writes to. A run first clears it of the last run's verdict, so that
 * whatever stops the run, nothing older can pass for its results.
 */
public final class OutputFolder {
  /**
   * The last finished run's results, while a later run has not covered its cases. Only {@code
   * bless} and {@code run --failed} read it, and its ending keeps it out of {@code *.json}.
   */
  public static final String PREVIOUS = "results.previous";

  private OutputFolder() {}

  /** Finds out before the run, not after it, that its results could not be saved. */
  public static void prepare(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder), "written", e);
    }
  }

  /** Sets the last results aside and removes their reports. */
  public static void withdraw(Path folder) {
    Path results = folder.resolve(ResultsFile.NAME);
    Path previous = folder.resolve(PREVIOUS);
    try {
      if (Files.isRegularFile(results) && Files.exists(previous)) {
        // These come from a run that covered less than the previous one, which is the one to keep.
        Files.delete(results);
      } else if (Files.isRegularFile(results)) {
        Files.move(results, previous);
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder), "written", e);
    }
    if (Files.isDirectory(folder)) {
      Publisher.withdrawAll(folder);
    }
  }

  /**
   * Writes a run's results and returns their path.
   *
   * @param keepPrevious whether the run left out some failures of the previous one
   */
  public static Path save(Results results, Path folder, boolean keepPrevious) {
    Path file = ResultsFile.write(results, folder);
    try {
      if (results.finished() && !keepPrevious) {
        Files.deleteIfExists(folder.resolve(PREVIOUS));
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder.resolve(PREVIOUS)), "removed", e);
    }
    return file;
  }

  /** The last run's results file, or the previous run's if the last left none. */
  public static Path latest(Path folder) {
    Path results = folder.resolve(ResultsFile.NAME);
    Path previous = folder.resolve(PREVIOUS);
    if (Files.isRegularFile(folder)) {
      return folder;
    }
    return !Files.exists(results) && Files.exists(previous) ? previous : results;
  }
}
