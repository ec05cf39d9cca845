package org.dartconformance.internal.impact.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.jspecify.annotations.Nullable;

/** A {@code package_config.json}, as Dart's "Package Configuration File v2.0" describes it. */
record PackageConfig(Map<String, Entry> packages) {
  static final String FILE = ".dart_tool/package_config.json";

  /**
   * One package.
   *
   * @param libraries the folder that its {@code package:} URIs point into
   */
  record Entry(Path root, Path libraries, @Nullable LanguageVersion language) {}

  /** Nothing if the file is unusable. An entry with a fault is left out. */
  static Optional<PackageConfig> read(Path file, Faults faults) {
    return faults.attempt(() -> parse(file, faults));
  }

  private static PackageConfig parse(Path file, Faults faults) {
    JsonNode json = JsonFile.read(file);
    if (json.path("configVersion").asInt() != 2 || !json.path("packages").isArray()) {
      throw fault(file, "it needs \"configVersion\": 2 and a list of \"packages\"");
    }
    Map<String, Entry> packages = new LinkedHashMap<>();
    for (JsonNode item : json.path("packages")) {
      String name = item.path("name").asText();
      Entry entry = faults.attempt(() -> entry(file, name, item)).orElse(null);
      if (entry != null && packages.putIfAbsent(name, entry) != null) {
        faults.add(TextFile.shown(file), 0, "two packages are named '" + name + "'");
      }
    }
    return new PackageConfig(packages);
  }

  private static Entry entry(Path file, String name, JsonNode item) {
    if (name.isEmpty() || !item.path("rootUri").isTextual()) {
      throw fault(file, "a package needs a \"name\" and a \"rootUri\": " + item);
    }
    Path root =
        FileUris.resolve(Objects.requireNonNull(file.getParent()), item.path("rootUri").asText());
    Path libraries =
        root == null ? null : FileUris.resolve(root, item.path("packageUri").asText(""));
    if (root == null || libraries == null) {
      throw fault(file, "the package '" + name + "' is not in a folder on this machine");
    }
    JsonNode written = item.path("languageVersion");
    Version language = Version.parse(written.asText());
    if (language == null && !written.isMissingNode() && !written.isNull()) {
      throw fault(file, "the language version of '" + name + "' must be like \"3.7\"");
    }
    return new Entry(root, libraries, language == null ? null : language.language());
  }

  private static BadInputException fault(Path file, String cause) {
    return new BadInputException(TextFile.shown(file), 0, cause);
  }

  /** The innermost package that holds the file. */
  Optional<Entry> holding(Path file) {
    return packages.values().stream()
        .filter(entry -> file.startsWith(entry.root()))
        .max(Comparator.comparingInt(entry -> entry.root().getNameCount()));
  }
}
