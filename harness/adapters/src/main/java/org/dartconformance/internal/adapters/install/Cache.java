package org.dartconformance.internal.adapters.install;

import java.nio.file.Path;
import java.util.Optional;

/** Where installed implementations, and what was found out about them, are kept. */
public final class Cache {
  private Cache() {}

  /** {@code CONFORM_CACHE}, or else {@code dart-conformance} in the user's cache folder. */
  public static Path folder() {
    return variable("CONFORM_CACHE")
        .orElseGet(
            () ->
                variable("XDG_CACHE_HOME")
                    .orElse(
                        variable("HOME")
                            .orElse(Path.of(System.getProperty("user.home")))
                            .resolve(".cache"))
                    .resolve("dart-conformance"))
        .toAbsolutePath();
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
