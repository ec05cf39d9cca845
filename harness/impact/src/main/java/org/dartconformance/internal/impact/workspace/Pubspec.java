package org.dartconformance.internal.impact.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlValue;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code pubspec.yaml} says about finding and reading its package.
 *
 * @param language the lower bound of its SDK constraint
 * @param dependencies overrides and development dependencies included
 */
record Pubspec(
    Path folder,
    String name,
    @Nullable Version version,
    @Nullable LanguageVersion language,
    Map<String, Dependency> dependencies) {
  static final String FILE = "pubspec.yaml";

  /** A dependency on a folder, or else on some versions. */
  record Dependency(@Nullable Path folder, VersionRange versions) {}

  /** Reads as much as it can. A package whose name cannot be read goes by its folder's. */
  static Pubspec read(Path folder, Faults faults) {
    Optional<YamlValue> file = YamlValue.read(folder.resolve(FILE), faults);
    Map<String, YamlValue> keys = file.map(YamlValue::entries).orElse(Map.of());
    if (file.isPresent() && file.get().isMap() && !keys.containsKey("name")) {
      file.get().fault("'name' is missing");
    }
    Map<String, Dependency> dependencies = new HashMap<>();
    for (String section : List.of("dev_dependencies", "dependencies", "dependency_overrides")) {
      entries(keys.get(section))
          .forEach((name, value) -> dependencies.put(name, dependency(value, folder)));
    }
    Version lowestSdk = range(entries(keys.get("environment")).get("sdk")).lowest();
    return new Pubspec(
        folder,
        text(keys.get("name")).orElse(String.valueOf(folder.getFileName())),
        text(keys.get("version")).map(Version::parse).orElse(null),
        lowestSdk == null ? null : lowestSdk.language(),
        dependencies);
  }

  private static Dependency dependency(YamlValue value, Path folder) {
    if (!value.isMap()) {
      return new Dependency(null, range(value));
    }
    Map<String, YamlValue> keys = value.entries();
    Path target = text(keys.get("path")).map(path -> FileWalk.resolve(folder, path)).orElse(null);
    return new Dependency(target, range(keys.get("version")));
  }

  private static VersionRange range(@Nullable YamlValue value) {
    // A key with no value has no items, and allows any version.
    if (value == null || value.items().isEmpty()) {
      return VersionRange.ANY;
    }
    String text = text(value).orElse("any");
    VersionRange range = VersionRange.parse(text);
    if (range == null) {
      value.fault("'" + text + "' is not a version constraint, such as ^3.0.0");
    }
    return range == null ? VersionRange.ANY : range;
  }

  private static Map<String, YamlValue> entries(@Nullable YamlValue value) {
    return value == null ? Map.of() : value.entries();
  }

  private static Optional<String> text(@Nullable YamlValue value) {
    return value == null ? Optional.empty() : value.text().map(String::strip);
  }
}
