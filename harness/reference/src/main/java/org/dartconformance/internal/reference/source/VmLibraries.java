package org.dartconformance.internal.reference.source;

import java.util.Set;

/** The environment declarations {@code dart.library.name} that are true on the VM. */
public final class VmLibraries {
  private static final String PREFIX = "dart.library.";
  private static final Set<String> NAMES =
      Set.of(
          "async",
          "collection",
          "convert",
          "core",
          "developer",
          "ffi",
          "io",
          "isolate",
          "math",
          "mirrors",
          "typed_data");

  private VmLibraries() {}

  /** Whether this is the name of one of those declarations. */
  public static boolean declares(String key) {
    return key.startsWith(PREFIX) && NAMES.contains(key.substring(PREFIX.length()));
  }
}
