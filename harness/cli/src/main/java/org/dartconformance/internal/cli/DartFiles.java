package org.dartconformance.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Program;
import org.dartconformance.internal.impact.workspace.FileWalk;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.library.FileSummary;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Uris;

/** A user's Dart file with the files that it reaches by relative imports, exports and parts. */
public final class DartFiles {
  private static final int MAX_FILES = 100_000;

  /** Reads and parses each file once, for any number of programs. */
  static final class Reader {
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<Path, FileSummary> summaries = new HashMap<>();

    String textOf(Path file) {
      return texts.computeIfAbsent(file, TextFile::read);
    }

    FileSummary summaryOf(Path file) {
      return summaries.computeIfAbsent(
          file, key -> FileSummary.of(new SourceFile(file.toString(), textOf(file))));
    }
  }

  private final Path entry;
  private final Reader reader;
  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final Map<String, Path> names = new HashMap<>();
  private String source = "";

  private DartFiles(Path entry, Reader reader) {
    this.reader = reader;
    this.entry = entry;
  }

  /** Reads the files. One that is imported and absent is left to the implementation to report. */
  public static DartFiles read(Path file) {
    return read(file, new Reader());
  }

  static DartFiles read(Path file, Reader reader) {
    DartFiles files = new DartFiles(file.toAbsolutePath().normalize(), reader);
    files.collect();
    files.name();
    return files;
  }

  public Program program(Set<String> flags) {
    Map<String, String> files = new HashMap<>();
    names.forEach((name, path) -> files.put(name, requireNonNull(texts.get(path))));
    files.remove(Program.MAIN);
    return new Program(source, files, flags);
  }

  /** The user's own name for a file of the program. */
  public String shown(String name) {
    return TextFile.shown(names.getOrDefault(name, entry));
  }

  private void collect() {
    Deque<Path> waiting = new ArrayDeque<>(List.of(entry));
    while (!waiting.isEmpty()) {
      Path file = waiting.removeFirst();
      if (texts.containsKey(file)) {
        continue;
      }
      if (texts.size() == MAX_FILES) {
        throw new BadInputException(
            TextFile.shown(entry), 0, "the program has more files than the limit of " + MAX_FILES);
      }
      texts.put(file, reader.textOf(file));
      importsOf(file).forEach(waiting::add);
    }
  }

  private Stream<Path> importsOf(Path file) {
    return reader.summaryOf(file).uris().stream()
        .filter(uri -> !uri.startsWith("/") && !uri.contains(":"))
        .flatMap(
            uri ->
                Stream.ofNullable(
                    FileWalk.resolve(requireNonNull(file.getParent()), Uris.decoded(uri))))
        .filter(Files::isRegularFile);
  }

  /**
   * The entry becomes {@code main.dart} where that changes nothing. Otherwise all files keep their
   * places below their common folder, and {@code main.dart} exports the entry's {@code main}.
   */
  private void name() {
    Path folder = requireNonNull(entry.getParent());
    Path root = folder;
    while (!allBelow(root)) {
      root = requireNonNull(root.getParent());
    }
    boolean named =
        texts.keySet().stream()
            .flatMap(this::importsOf)
            .anyMatch(path -> path.equals(entry) || path.equals(folder.resolve(Program.MAIN)));
    boolean direct = root.equals(folder) && (!named || entry.endsWith(Program.MAIN));
    for (Path file : texts.keySet()) {
      String relative = root.relativize(file).toString().replace('\\', '/');
      String name = direct ? (file.equals(entry) ? Program.MAIN : relative) : "program/" + relative;
      names.put(name, file);
      if (file.equals(entry)) {
        source =
            direct ? requireNonNull(texts.get(file)) : "export '" + asUri(name) + "' show main;\n";
      }
    }
  }

  private boolean allBelow(Path folder) {
    return texts.keySet().stream().allMatch(file -> file.startsWith(folder));
  }

  private static String asUri(String path) {
    return URLEncoder.encode(path, UTF_8).replace("%2F", "/").replace("+", "%20");
  }
}
