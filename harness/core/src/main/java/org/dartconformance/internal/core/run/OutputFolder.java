package org.dartconformance.internal.core.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** The folder that a run writes to. */
public final class OutputFolder {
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
}
