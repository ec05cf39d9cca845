package org.dartconformance.internal.core.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** Finds the YAML files below the paths that the user names. */
public final class YamlFiles {
  private YamlFiles() {}

  /** A file itself, whatever its ending, or a folder's YAML files at any depth, sorted. */
  public static List<Path> under(Path path) {
    if (!Files.exists(path)) {
      throw new BadInputException(TextFile.shown(path), 0, "no such file or folder");
    }
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> found = new ArrayList<>();
    collect(path, new HashSet<>(), found);
    return found;
  }

  private static void collect(Path folder, Set<Path> visited, List<Path> found) {
    if (!visited.add(Home.real(folder))) {
      return;
    }
    for (Path child : children(folder)) {
      String name = name(child).toLowerCase(Locale.ROOT);
      if (Files.isDirectory(child)) {
        collect(child, visited, found);
      } else if (name.endsWith(".yaml") || name.endsWith(".yml")) {
        found.add(child);
      }
    }
  }

  /** A folder's entries apart from hidden ones, sorted. */
  static List<Path> children(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder), "read", e);
    }
  }

  static String name(Path path) {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "root");
  }

  static String folderName(Path file) {
    return name(file.toAbsolutePath().normalize().resolveSibling("."));
  }
}
