package org.dartconformance.internal.impact.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dartconformance.internal.input.Faults;
import org.jspecify.annotations.Nullable;

/** The pubspecs and package configs around a workspace's files, each read once. */
final class PackageIndex {
  private final Faults faults;
  private final Map<Path, Optional<Pubspec>> pubspecs = new HashMap<>();
  private final Map<Path, Optional<PackageConfig>> configs = new HashMap<>();
  private final Map<String, List<Pubspec>> byName = new HashMap<>();

  PackageIndex(List<Path> files, Faults faults) {
    this.faults = faults;
    Set<Path> folders = new HashSet<>();
    for (Path file : files) {
      Pubspec pubspec = pubspecAbove(file);
      if (pubspec != null && folders.add(FileWalk.identityOf(pubspec.folder()))) {
        byName.computeIfAbsent(pubspec.name(), name -> new ArrayList<>()).add(pubspec);
      }
    }
  }

  /** The pubspec of the innermost package that holds this file or folder. */
  @Nullable Pubspec pubspecAbove(Path path) {
    return nearest(path.getParent(), pubspecs, this::pubspecIn).orElse(null);
  }

  /** The config that Dart's tools would use for this file. */
  @Nullable PackageConfig configAbove(Path file) {
    return nearest(file.getParent(), configs, this::configIn).orElse(null);
  }

  /** The packages of this name among the workspace's files. */
  List<Pubspec> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  private Optional<Pubspec> pubspecIn(Path folder) {
    return Files.isRegularFile(folder.resolve(Pubspec.FILE))
        ? Optional.of(Pubspec.read(folder, faults))
        : Optional.empty();
  }

  private Optional<PackageConfig> configIn(Path folder) {
    Path file = folder.resolve(PackageConfig.FILE);
    return Files.isRegularFile(file) ? PackageConfig.read(file, faults) : Optional.empty();
  }

  private static <T> Optional<T> nearest(
      @Nullable Path folder, Map<Path, Optional<T>> cache, Function<Path, Optional<T>> read) {
    if (folder == null) {
      return Optional.empty();
    }
    if (!cache.containsKey(folder)) {
      cache.put(folder, read.apply(folder).or(() -> nearest(folder.getParent(), cache, read)));
    }
    return Objects.requireNonNull(cache.get(folder));
  }
}
