package org.dartconformance.internal.impact.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The Dart files that a user names, with the packages that they lie in. */
public final class Workspace {
  private static final String NO_PACKAGE = "(no package)";

  private final FileStore store;
  private final PackageIndex index;
  private final List<FileGroup> groups = new ArrayList<>();
  private final Set<Fault> skipped = new LinkedHashSet<>();
  private final List<String> files = new ArrayList<>();

  /**
   * Reads the files of a {@link FileWalk}.
   *
   * @param faults takes what is wrong with any file, now or when a dependency is read later
   */
  public Workspace(List<Path> found, Faults faults) {
    store = new FileStore(faults);
    index = new PackageIndex(found, faults);
    found.stream().filter(FileWalk::isDart).forEach(this::add);
  }

  private void add(Path file) {
    String name = store.nameOf(file);
    FileGroup group = groupFor(index.configAbove(file));
    LanguageVersion language = group.languageOf(file);
    if (language != null && language.isBefore(LanguageVersion.OLDEST)) {
      Pubspec pubspec = index.pubspecAbove(file);
      skipped.add(
          new Fault(
              pubspec == null ? name : TextFile.shown(pubspec.folder().resolve(Pubspec.FILE)),
              0,
              "the language version " + language + " is from before null safety"));
    } else if (store.read(name).isPresent()) {
      group.add(name);
      files.add(name);
    }
  }

  private FileGroup groupFor(@Nullable PackageConfig config) {
    for (FileGroup group : groups) {
      if (group.admit(config)) {
        return group;
      }
    }
    groups.add(new FileGroup(store, index, config != null));
    return groupFor(config);
  }

  /** The files that can be analysed. */
  public List<FileGroup> groups() {
    return groups;
  }

  /** The names of the files in all groups. */
  public List<String> files() {
    return files;
  }

  /** The packages that no Dart 3 can compile. */
  public List<Fault> skipped() {
    return List.copyOf(skipped);
  }

  public Path pathOf(String file) {
    return Objects.requireNonNull(store.pathOf(file), file);
  }

  /** The text of a file in one of the groups. */
  public SourceFile sourceOf(String file) {
    return store.read(file).orElseThrow();
  }

  /** The name of the file's package, with its folder if another package has that name too. */
  public String packageOf(String file) {
    Pubspec pubspec = index.pubspecAbove(pathOf(file));
    if (pubspec == null) {
      return NO_PACKAGE;
    }
    return index.named(pubspec.name()).size() > 1
        ? pubspec.name() + " (" + TextFile.shown(pubspec.folder()) + ")"
        : pubspec.name();
  }

  /** Whether a name that {@link #packageOf} gave stands for a real package. */
  public static boolean isPackage(String name) {
    return !name.equals(NO_PACKAGE);
  }
}
