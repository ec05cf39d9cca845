package org.dartconformance.internal.impact.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files below some paths, each once however many links lead to it. It leaves out hidden
 * files and folders, such as {@code .dart_tool}.
 */
public final class FileWalk {
  /** Flutter's own repository has a few tens of thousands. */
  static final int MAX_FILES = 1_000_000;

  private final Faults faults;
  private final Set<Path> seen = new HashSet<>();
  private final Deque<Path> links = new ArrayDeque<>();
  private final List<Path> files = new ArrayList<>();

  private FileWalk(Faults faults) {
    this.faults = faults;
  }

  /** The Dart and YAML files, absolute and sorted. A folder that cannot be read is a fault. */
  public static List<Path> below(List<Path> paths, Faults faults) {
    FileWalk walk = new FileWalk(faults);
    paths.forEach(path -> walk.visit(path.toAbsolutePath().normalize()));
    // Links come last, so that a file goes by its own path where it has one.
    while (!walk.links.isEmpty()) {
      walk.visit(walk.links.remove());
    }
    Collections.sort(walk.files);
    return walk.files;
  }

  public static boolean isDart(Path file) {
    return file.toString().endsWith(".dart");
  }

  public static boolean isYaml(Path file) {
    return file.toString().endsWith(".yaml") || file.toString().endsWith(".yml");
  }

  /** What identifies a file or folder: its path with all links followed, if it exists. */
  static Path identityOf(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path;
    }
  }

  /** A path that a user's file names; null if no file can have that name. */
  public static @Nullable Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path).normalize();
    } catch (InvalidPathException impossible) {
      return null;
    }
  }

  private void visit(Path path) {
    if (Files.isDirectory(path)) {
      if (seen.add(identityOf(path))) {
        visitChildren(path);
      }
    } else if ((isDart(path) || isYaml(path)) && !isDevice(path) && seen.add(identityOf(path))) {
      if (files.size() == MAX_FILES) {
        throw new BadInputException(
            "there are more Dart and YAML files than the limit of " + MAX_FILES);
      }
      files.add(path);
    }
  }

  /** Reading a pipe would never end. A broken link is no device, and is reported when read. */
  private static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private void visitChildren(Path folder) {
    for (Path child : faults.attempt(() -> childrenOf(folder)).orElse(List.of())) {
      if (String.valueOf(child.getFileName()).startsWith(".")) {
        continue;
      }
      if (Files.isSymbolicLink(child)) {
        links.add(child);
      } else {
        visit(child);
      }
    }
  }

  private static List<Path> childrenOf(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder), "read", e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(
          TextFile.shown(folder), "read", Objects.requireNonNull(e.getCause()));
    }
  }
}
