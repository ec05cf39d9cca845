package org.dartconformance.internal.impact.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.jspecify.annotations.Nullable;

/** Decides which folder a package's name means in one file. */
final class PackageResolver {
  /** The folder that {@code package:} URIs point into, or else what to call the missing package. */
  record Answer(@Nullable Path libraries, String missing) {}

  private final PackageIndex index;
  private final PackageConfig config;

  PackageResolver(PackageIndex index, PackageConfig config) {
    this.index = index;
    this.config = config;
  }

  /** The config decides. Without an entry there, the pubspecs do. */
  Answer resolve(String name, Path user) {
    PackageConfig.Entry entry = config.packages().get(name);
    if (entry != null && Files.isDirectory(entry.libraries())) {
      return new Answer(entry.libraries(), "");
    }
    Pubspec own = index.pubspecAbove(user);
    if (own != null && own.name().equals(name)) {
      return found(own.folder());
    }
    Pubspec.Dependency dependency = own == null ? null : own.dependencies().get(name);
    Path folder = dependency == null ? null : dependency.folder();
    if (folder != null && Files.isDirectory(folder)) {
      return found(folder);
    }
    return nearest(name, dependency == null ? VersionRange.ANY : dependency.versions(), user);
  }

  private Answer nearest(String name, VersionRange versions, Path user) {
    List<Pubspec> visible =
        index.named(name).stream().filter(candidate -> isVisible(candidate, user)).toList();
    List<Pubspec> fitting =
        visible.stream()
            .filter(each -> each.version() == null || versions.isServedBy(each.version()))
            .sorted(Comparator.comparingInt(each -> -sharedFolders(each.folder(), user)))
            .toList();
    String thing = "the package " + name;
    if (fitting.isEmpty()) {
      return new Answer(null, visible.isEmpty() ? thing : "another version of " + thing);
    }
    Path best = fitting.get(0).folder();
    boolean isTied =
        fitting.size() > 1
            && sharedFolders(fitting.get(1).folder(), user) == sharedFolders(best, user);
    return isTied ? new Answer(null, thing + " (several have that name)") : found(best);
  }

  /** A package among another's tests is a fixture, whatever real package it is named after. */
  private boolean isVisible(Pubspec candidate, Path user) {
    Path folder = candidate.folder();
    for (Pubspec outer = index.pubspecAbove(folder);
        outer != null;
        outer = index.pubspecAbove(outer.folder())) {
      Path top = outer.folder().resolve(outer.folder().relativize(folder).getName(0));
      if (String.valueOf(top.getFileName()).matches("test([_-]?data)?")
          && (!user.startsWith(top) || outer.equals(index.pubspecAbove(user)))) {
        return false;
      }
    }
    return true;
  }

  private static int sharedFolders(Path first, Path second) {
    int count = 0;
    while (count < Math.min(first.getNameCount(), second.getNameCount())
        && first.getName(count).equals(second.getName(count))) {
      count++;
    }
    return count;
  }

  private static Answer found(Path packageFolder) {
    return new Answer(packageFolder.resolve("lib"), "");
  }

  /** The language version of the package that holds the file, if it names one. */
  @Nullable LanguageVersion languageOf(Path file) {
    Pubspec pubspec = index.pubspecAbove(file);
    PackageConfig.Entry entry = config.holding(file).orElse(null);
    if (entry != null && (pubspec == null || entry.root().startsWith(pubspec.folder()))) {
      return entry.language();
    }
    return pubspec == null ? null : pubspec.language();
  }

  /** The folder that {@code package:} URIs point into, if the file lies in one. */
  @Nullable Path librariesHolding(Path file) {
    Pubspec pubspec = index.pubspecAbove(file);
    Path folder = pubspec == null ? null : pubspec.folder().resolve("lib");
    return folder != null && file.startsWith(folder) ? folder : null;
  }
}
