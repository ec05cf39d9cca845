package org.dartconformance.internal.cli.co19;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** The folder of one imported feature. It replaces an earlier import, and nothing else. */
final class OutputFolder {
  static final String SKIPPED = "skipped.txt";
  static final String SHARED = "shared";

  private final Path path;
  private final Set<Path> stale;

  private OutputFolder(Path path, Set<Path> stale) {
    this.path = path;
    this.stale = stale;
  }

  /** Refuses a folder that holds anything but an earlier import and hidden files. */
  static OutputFolder claim(Path path) {
    Set<Path> earlier = new TreeSet<>();
    try {
      earlier.addAll(visibleEntries(path));
      Path shared = path.resolve(SHARED);
      if (Files.isDirectory(shared, LinkOption.NOFOLLOW_LINKS)) {
        earlier.remove(shared);
        earlier.addAll(visibleEntries(shared));
      }
      for (Path file : earlier) {
        if (!Files.isRegularFile(file)
            || !(file.startsWith(shared) ? isNamedByContent(file) : hasHeader(file))) {
          throw new BadInputException(
              TextFile.shown(file), 0, "is not from an import; move it or choose another --out");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(path), "read", e);
    }
    return new OutputFolder(path, earlier);
  }

  private static List<Path> visibleEntries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !String.valueOf(file.getFileName()).startsWith(".")).toList();
    }
  }

  /** A shared file has no header, because that would move its lines. */
  private static boolean isNamedByContent(Path file) {
    return file.toString().endsWith(Helpers.suffixOf(TextFile.read(file)));
  }

  private static boolean hasHeader(Path file) throws IOException {
    byte[] header = ImportedCase.HEADER.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(header.length), header);
    }
  }

  Path path() {
    return path;
  }

  /** Lists the skipped tests, and removes what only an earlier import wrote. */
  void finish(List<String> skipped) {
    if (!skipped.isEmpty()) {
      write(SKIPPED, ImportedCase.HEADER + String.join("\n", skipped) + "\n");
    }
    for (Path file : stale) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw BadInputException.of(TextFile.shown(file), "removed", e);
      }
    }
  }

  void write(String name, String text) {
    AtomicFile.write(path.resolve(name), text);
    stale.remove(path.resolve(name));
  }
}
