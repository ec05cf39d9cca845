package org.dartconformance.internal.impact.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Source;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.source.Uris;
import org.jspecify.annotations.Nullable;

/**
 * The sources of an SDK's {@code dart:} libraries. A part's URI is {@code dart:} and its path below
 * {@code lib}. Patch files are not read, since they change no signature.
 */
final class SdkSources implements Sources {
  private static final Pattern SINCE = Pattern.compile("@Since\\([\"'](\\d+\\.\\d+)");

  /** Where a library's file usually is. A Flutter SDK has no index of them. */
  private static final List<String> PLACES =
      List.of(
          "%1$s/%1$s.dart",
          "%2$s/%2$s.dart",
          "%1$s/%2$s.dart",
          "%1$s/dart2js/%1$s_dart2js.dart",
          "html/%1$s/%1$s_dart2js.dart",
          "html/dartium/%1$s.dart");

  private final Path lib;
  private final Faults faults;
  private final Map<String, String> indexed = new HashMap<>();
  private final Map<String, String> pathsByUri = new HashMap<>();
  private final Map<String, String> urisByPath = new HashMap<>();

  SdkSources(Path sdk, Faults faults) {
    this.lib = sdk.resolve("lib");
    this.faults = faults;
    Path index = lib.resolve("libraries.json");
    if (Files.isRegularFile(index)) {
      faults.attempt(() -> JsonFile.read(index)).ifPresent(this::readIndex);
    }
  }

  private void readIndex(JsonNode targets) {
    for (JsonNode target : targets) {
      for (Map.Entry<String, JsonNode> library : target.path("libraries").properties()) {
        // The other compilers' private libraries differ from those that dart:html is written for.
        String path = library.getValue().path("uri").asText();
        if (!path.contains("wasm/lib") && !path.contains("js_dev_runtime")) {
          indexed.putIfAbsent(library.getKey(), path);
        }
      }
    }
  }

  /** The SDK's release: from its {@code version} file, or the newest that its sources mention. */
  LanguageVersion release() {
    for (Path file : List.of(lib.resolve("../version"), lib.resolve("../../../dart-sdk/version"))) {
      Version version =
          Files.isRegularFile(file)
              ? faults.attempt(() -> TextFile.read(file)).map(Version::parse).orElse(null)
              : null;
      if (version != null) {
        return version.language();
      }
    }
    List<Path> folders =
        Stream.of("core", "async", "collection", "io", "ffi", "typed_data", "js_interop")
            .map(lib::resolve)
            .toList();
    return FileWalk.below(folders, faults).stream()
        .flatMap(file -> faults.attempt(() -> TextFile.read(file)).stream())
        .flatMap(text -> SINCE.matcher(text).results())
        .flatMap(since -> Stream.ofNullable(Version.parse(since.group(1))))
        .max(Comparator.naturalOrder())
        .map(Version::language)
        .orElse(LanguageVersion.OLDEST);
  }

  @Override
  public String resolve(String base, String reference) {
    if (FileUris.hasScheme(reference)) {
      return reference;
    }
    String path = Uris.resolve(Objects.requireNonNull(pathsByUri.get(base)), reference);
    String uri = urisByPath.getOrDefault(path, "dart:" + path);
    pathsByUri.put(uri, path);
    return uri;
  }

  @Override
  public Source find(String uri) {
    String path = pathsByUri.containsKey(uri) ? pathsByUri.get(uri) : locate(uri);
    Optional<String> text =
        path == null ? Optional.empty() : faults.attempt(() -> TextFile.read(lib.resolve(path)));
    if (path == null || text.isEmpty()) {
      return new Source.Missing("the library " + uri);
    }
    pathsByUri.put(uri, path);
    urisByPath.put(path, uri);
    return new Source.Found(new SourceFile(uri, text.get()), null);
  }

  private @Nullable String locate(String uri) {
    if (!uri.matches("dart:\\w+")) {
      return null;
    }
    String name = uri.substring("dart:".length());
    return Stream.concat(
            Stream.ofNullable(indexed.get(name)),
            PLACES.stream().map(place -> place.formatted(name, name.replaceFirst("^_", ""))))
        .filter(path -> isFile(FileWalk.resolve(lib, path)))
        .findFirst()
        .orElse(null);
  }

  private static boolean isFile(@Nullable Path file) {
    return file != null && Files.isRegularFile(file);
  }
}
