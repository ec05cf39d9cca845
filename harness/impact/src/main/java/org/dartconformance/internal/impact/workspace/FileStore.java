package org.dartconformance.internal.impact.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Names and reads a workspace's Dart files. Each is read once, so all analyses see one text. */
final class FileStore {
  private final Faults faults;
  private final Map<Path, String> names = new HashMap<>();
  private final Map<Path, String> namesByIdentity = new HashMap<>();
  private final Map<String, Path> paths = new HashMap<>();
  private final Map<String, Optional<SourceFile>> files = new HashMap<>();

  FileStore(Faults faults) {
    this.faults = faults;
  }

  /** The file's URI in an analysis: the first path that led to it, as the user would type it. */
  String nameOf(Path file) {
    return names.computeIfAbsent(
        file,
        key ->
            namesByIdentity.computeIfAbsent(
                FileWalk.identityOf(file),
                identity -> {
                  String shown = TextFile.shown(file);
                  // A folder named `dart:x` must not pass for the platform.
                  String name = shown.startsWith("dart:") ? "./" + shown : shown;
                  paths.put(name, file);
                  return name;
                }));
  }

  /** Null for a URI that names no file. */
  @Nullable Path pathOf(String name) {
    return paths.get(name);
  }

  /** Nothing, and a fault, if the file cannot be read. */
  Optional<SourceFile> read(String name) {
    Path file = Objects.requireNonNull(paths.get(name));
    return files.computeIfAbsent(
        name, key -> faults.attempt(() -> new SourceFile(name, TextFile.read(file))));
  }
}
