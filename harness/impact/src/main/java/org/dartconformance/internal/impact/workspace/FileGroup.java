package org.dartconformance.internal.impact.workspace;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Source;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.source.Uris;
import org.jspecify.annotations.Nullable;

/** Files that agree on what each package's name means, and so can be analysed together. */
public final class FileGroup implements Sources {
  private final FileStore store;
  private final Map<String, PackageConfig.Entry> packages = new HashMap<>();
  private final Set<PackageConfig> admitted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final PackageResolver resolver;
  private final boolean isConfigured;
  private final List<String> files = new ArrayList<>();
  private final Map<String, String> missing = new HashMap<>();

  FileGroup(FileStore store, PackageIndex index, boolean isConfigured) {
    this.store = store;
    this.isConfigured = isConfigured;
    resolver = new PackageResolver(index, new PackageConfig(packages));
  }

  /** Takes in the config's packages, unless one of their names means something else here. */
  boolean admit(@Nullable PackageConfig config) {
    if (config == null || !isConfigured) {
      return config == null && !isConfigured;
    }
    if (!admitted.contains(config)) {
      for (Map.Entry<String, PackageConfig.Entry> entry : config.packages().entrySet()) {
        if (!packages.getOrDefault(entry.getKey(), entry.getValue()).equals(entry.getValue())) {
          return false;
        }
      }
      admitted.add(config);
      packages.putAll(config.packages());
    }
    return true;
  }

  void add(String file) {
    files.add(file);
  }

  /** The URIs of the files to report on. */
  public List<String> files() {
    return files;
  }

  /** The folder of Flutter's platform libraries, if the config names it. */
  public Optional<Path> skyEngine() {
    return Optional.ofNullable(packages.get("sky_engine")).map(PackageConfig.Entry::root);
  }

  @Nullable LanguageVersion languageOf(Path file) {
    return resolver.languageOf(file);
  }

  @Override
  public String resolve(String base, String reference) {
    Path user = Objects.requireNonNull(store.pathOf(base));
    if (reference.startsWith("dart:")) {
      return reference;
    } else if (reference.startsWith("package:")) {
      return resolvePackage(reference, user);
    }
    Path libraries = resolver.librariesHolding(user);
    Path target =
        libraries == null || FileUris.hasScheme(reference)
            ? FileUris.resolve(Objects.requireNonNull(user.getParent()), reference)
            : withinPackage(libraries, user, reference);
    if (target == null) {
      return missing("the URI " + reference);
    }
    return reference.isEmpty() ? base : store.nameOf(target);
  }

  /** From a {@code package:} URI, Dart resolves {@code /} and surplus {@code ..} to {@code lib}. */
  private static @Nullable Path withinPackage(Path libraries, Path user, String reference) {
    String own = libraries.relativize(user).toString().replace(File.separatorChar, '/');
    String path =
        reference.startsWith("/") ? Uris.decoded(reference) : Uris.resolve(own, reference);
    Path inside = FileWalk.resolve(libraries, path.replaceFirst("^(\\.\\./|/)+", ""));
    Path outside = FileWalk.resolve(libraries, path);
    // A script in `lib` that is run by its path does reach files outside.
    return inside != null && !Files.exists(inside) && outside != null && Files.exists(outside)
        ? outside
        : inside;
  }

  private String resolvePackage(String uri, Path user) {
    String[] parts = uri.substring("package:".length()).split("/+", 2);
    PackageResolver.Answer answer = resolver.resolve(parts[0], user);
    Path libraries = answer.libraries();
    if (libraries == null) {
      return missing(answer.missing());
    }
    Path target = parts.length < 2 ? null : FileWalk.resolve(libraries, Uris.decoded(parts[1]));
    return target == null ? missing("the URI " + uri) : store.nameOf(target);
  }

  private String missing(String thing) {
    String uri = "missing:" + thing;
    missing.put(uri, thing);
    return uri;
  }

  /** Nothing is absent here: a file that does not exist may be one that a tool generates. */
  @Override
  public Source find(String uri) {
    Path file = store.pathOf(uri);
    if (file == null) {
      return new Source.Missing(missing.getOrDefault(uri, "the library " + uri));
    }
    LanguageVersion language = resolver.languageOf(file);
    if (language != null && language.isBefore(LanguageVersion.OLDEST)) {
      return new Source.Missing("a null-safe version of the file " + uri);
    }
    SourceFile text = Files.isRegularFile(file) ? store.read(uri).orElse(null) : null;
    if (text == null) {
      return new Source.Missing("the file " + uri);
    }
    boolean isTooNew = language != null && LanguageVersion.CURRENT.isBefore(language);
    return new Source.Found(text, isTooNew ? LanguageVersion.CURRENT : language);
  }
}
