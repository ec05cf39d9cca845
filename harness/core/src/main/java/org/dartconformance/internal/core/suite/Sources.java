package org.dartconformance.internal.core.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.api.Program;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/** The text of a case's program. */
record Sources(String main, Map<String, String> files) {
  static final int MAX_FILES = 200;

  private static final int MAX_PATH_LENGTH = 200;
  private static final Pattern FORBIDDEN = Pattern.compile("[\\\\:*?\"<>|\\p{Cntrl}]");

  /** Reads {@code source} and {@code files}; {@code inherited} stands in for absent files. */
  static Sources read(YamlMap map, Map<String, String> inherited) {
    return new Sources(
        map.text("source"), map.optional("files").map(Sources::files).orElse(inherited));
  }

  @Nullable String text(String file) {
    return file.equals(Program.MAIN) ? main : files.get(file);
  }

  List<String> names() {
    return Stream.concat(Stream.of(Program.MAIN), files.keySet().stream()).toList();
  }

  private static Map<String, String> files(YamlValue value) {
    Map<String, String> files = new TreeMap<>();
    Map<String, YamlValue> entries = value.entries();
    if (entries.size() > MAX_FILES) {
      value.fault("a case has more files than the limit of " + MAX_FILES);
      return files;
    }
    entries.forEach(
        (written, text) -> {
          String path = written.startsWith("./") ? written.substring(2) : written;
          problemWith(path, files.keySet())
              .ifPresent(problem -> text.fault("the path '" + written + "' " + problem));
          files.put(path, text.text().orElse(""));
        });
    return Collections.unmodifiableMap(files);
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
