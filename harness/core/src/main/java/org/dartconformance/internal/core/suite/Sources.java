package org.dartconformance.internal.core.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.SharedText;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * The text of a case's program.
 *
 * @param files the shared ones included
 * @param shared the key of each shared file, by its path in the program
 */
record Sources(String main, Map<String, String> files, Map<String, String> shared) {
  static final Sources NONE = new Sources("", Map.of(), Map.of());
  static final int MAX_FILES = 200;

  private static final int MAX_PATH_LENGTH = 200;
  private static final Pattern FORBIDDEN = Pattern.compile("[\\\\:*?\"<>|\\p{Cntrl}]");

  /** Reads {@code source}, {@code files} and {@code shared}; an absent key is inherited. */
  static Sources read(
      YamlMap map, Sources inherited, Function<YamlValue, Optional<SharedText>> sharedFiles) {
    Map<String, String> files = new TreeMap<>(inherited.files);
    Map<String, String> shared = new TreeMap<>(inherited.shared);
    if (map.has("files")) {
      files.keySet().retainAll(shared.keySet());
    }
    if (map.has("shared")) {
      files.keySet().removeAll(shared.keySet());
      shared.clear();
    }
    map.optional("files")
        .ifPresent(value -> addFiles(value, files, (path, text) -> text.exactText().orElse("")));
    map.optional("shared")
        .ifPresent(
            value ->
                addFiles(
                    value,
                    files,
                    (path, name) -> {
                      Optional<SharedText> file = sharedFiles.apply(name);
                      file.ifPresent(found -> shared.put(path, found.key()));
                      return file.map(SharedText::text).orElse("");
                    }));
    return new Sources(
        map.required("source").flatMap(YamlValue::exactText).orElse(""),
        readOnly(files),
        readOnly(shared));
  }

  Sources withMain(String text) {
    return new Sources(text, files, shared);
  }

  @Nullable String text(String file) {
    return file.equals(Program.MAIN) ? main : files.get(file);
  }

  List<String> names() {
    return Stream.concat(Stream.of(Program.MAIN), files.keySet().stream()).toList();
  }

  private static Map<String, String> readOnly(Map<String, String> map) {
    return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(map);
  }

  private static void addFiles(
      YamlValue value, Map<String, String> files, BiFunction<String, YamlValue, String> textOf) {
    Map<String, YamlValue> entries = value.entries();
    if (files.size() + entries.size() > MAX_FILES) {
      value.fault("a case has more files than the limit of " + MAX_FILES);
      return;
    }
    entries.forEach(
        (written, entry) -> {
          String path = written.startsWith("./") ? written.substring(2) : written;
          problemWith(path, files.keySet())
              .ifPresent(problem -> entry.fault("the path '" + written + "' " + problem));
          files.put(path, textOf.apply(path, entry));
        });
  }

  private static Optional<String> problemWith(String path, Set<String> earlier) {
    List<String> parts = List.of(path.split("[/\\\\]", -1));
    if (parts.contains("..") || parts.get(0).isEmpty() || parts.get(0).endsWith(":")) {
      return Optional.of("leaves the case's folder; it must be relative, with no '..'");
    } else if (parts.contains("") || parts.contains(".") || FORBIDDEN.matcher(path).find()) {
      return Optional.of("is not a portable file name; use plain names and '/'");
    } else if (path.getBytes(UTF_8).length > MAX_PATH_LENGTH) {
      return Optional.of("is longer than the limit of " + MAX_PATH_LENGTH + " bytes");
    }
    return Stream.concat(Stream.of(Program.MAIN), earlier.stream())
        .filter(other -> overlap(path, other))
        .findFirst()
        .map(
            other ->
                "collides with '"
                    + other
                    + (other.equals(Program.MAIN) ? "', which is 'source'" : "'"));
  }

  /** Compares without case, as some file systems do. */
  private static boolean overlap(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT) + "/";
    String b = second.toLowerCase(Locale.ROOT) + "/";
    return a.startsWith(b) || b.startsWith(a);
  }
}
