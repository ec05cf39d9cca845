package org.dartconformance.internal.reference.declaration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Program;

/** The programs under {@code declarations} in the test resources. */
final class MarkedPrograms {
  private MarkedPrograms() {}

  static List<String> names() {
    return filesIn(folder()).stream().map(file -> file.getFileName().toString()).toList();
  }

  static String source(String name) {
    return read(folder().resolve(name));
  }

  /** A program with this main library, which may use the files under {@code support}. */
  static Program withSupport(String source) {
    Map<String, String> support = new HashMap<>();
    for (Path file : filesIn(folder().resolve("support"))) {
      support.put("support/" + file.getFileName(), read(file));
    }
    return new Program(source, support, Set.of());
  }

  private static Path folder() {
    try {
      return Path.of(MarkedPrograms.class.getResource("/declarations").toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
