package org.dartconformance.internal.core.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** Reads and writes {@code whatif-FLAG.json}. */
public final class FindingsFile {
  private FindingsFile() {}

  /** Writes the flag's file in the folder, atomically, and returns its path. */
  public static Path write(Findings findings, Path folder) {
    Path file = folder.resolve("whatif-" + findings.flag() + ".json");
    VersionedFile.write(file, findings);
    return file;
  }

  /** Reads one file, or all {@code whatif-*.json} of a folder. */
  public static List<Findings> read(Path fileOrFolder) {
    List<Path> files =
        Files.isDirectory(fileOrFolder)
            ? VersionedFile.list(fileOrFolder, "whatif-*.json")
            : List.of(fileOrFolder);
    if (files.isEmpty()) {
      throw new BadInputException(
          TextFile.shown(fileOrFolder), 0, "holds no whatif-*.json; `conform whatif` writes them");
    }
    return files.stream()
        .map(file -> VersionedFile.read(file, Findings.class, "whatif", Findings.FORMAT))
        .toList();
  }
}
