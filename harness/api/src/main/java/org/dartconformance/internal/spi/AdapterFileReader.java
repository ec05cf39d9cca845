package org.dartconformance.internal.spi;

import java.nio.file.Path;
import java.util.Set;
import org.dartconformance.api.Adapter;

/** Makes an adapter of the file in {@code --impl FILE}. Found by {@link ServiceLoader}. */
public interface AdapterFileReader {
  /**
   * Reads and validates the file.
   *
   * @param flags the suite's flags
   * @param kinds the suite's diagnostic kinds
   */
  Adapter read(Path file, Set<String> flags, Set<String> kinds);
}
