package org.dartconformance.internal.core.suite;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dartconformance.internal.core.model.SharedText;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.input.YamlValue;

/** Reads the files that cases name under {@code shared}, each once. Safe for several threads. */
final class SharedFiles {
  private final Map<Path, SharedText> texts = new ConcurrentHashMap<>();

  /** The file that the value names, relative to the case file; a fault if it cannot be read. */
  Optional<SharedText> read(Path caseFile, YamlValue value) {
    String name = value.text().map(String::strip).orElse(null);
    if (name == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          texts.computeIfAbsent(
              locate(caseFile, name), file -> SharedText.of(TextFile.read(file))));
    } catch (BadInputException e) {
      Fault fault = e.faults().get(0);
      value.fault("the shared file '" + name + "'" + (fault.file().isEmpty() ? " " : ": ") + fault);
      return Optional.empty();
    }
  }

  /** Its text goes into results that may be published, so a case must not reach any other file. */
  private static Path locate(Path caseFile, String name) {
    Path folder = Home.real(caseFile).resolveSibling(".").normalize();
    Path file;
    try {
      file = folder.resolve(name.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw new BadInputException("is not a valid path");
    }
    if (file.startsWith(folder) && !Files.isRegularFile(file)) {
      throw new BadInputException(Files.exists(file) ? "is not a regular file" : "does not exist");
    } else if (!file.startsWith(folder) || !Home.real(file).startsWith(folder)) {
      throw new BadInputException("must lie in the case file's folder or below it");
    }
    return file;
  }
}
