package org.dartconformance.api;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that an implementation sees of a case.
 *
 * @param source the text of {@link #MAIN}
 * @param files further files, by a relative path with {@code /} separators that has no {@code ..}
 * @param flags the flags to turn on
 */
public record Program(String source, Map<String, String> files, Set<String> flags) {
  /** The path of the library that declares {@code main}. */
  public static final String MAIN = "main.dart";

  /** Copies the collections into sorted ones. */
  public Program {
    files = files.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(files));
    flags = flags.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(flags));
  }

  /** Every file by its path, {@link #MAIN} included. */
  public Map<String, String> allFiles() {
    Map<String, String> all = new TreeMap<>(files);
    all.put(MAIN, source);
    return all;
  }
}
