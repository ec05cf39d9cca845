package org.dartconformance.internal.core.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceLoader;

/** Turns a finished run into reports. Found by {@link ServiceLoader}, so core knows none. */
public interface Publisher {
  /** Writes below {@code out}, and returns what it wrote by a label such as "Dashboard". */
  Map<String, Path> publish(Results results, Path out);

  /** Removes the reports that it wrote below {@code out}, and no other file. */
  void withdraw(Path out);

  /** Has every publisher on the class path remove its reports. */
  static void withdrawAll(Path out) {
    ServiceLoader.load(Publisher.class).forEach(each -> each.withdraw(out));
  }

  /** Runs every publisher on the class path. */
  static Map<String, Path> publishAll(Results results, Path out) {
    Map<String, Path> written = new LinkedHashMap<>();
    ServiceLoader.load(Publisher.class).forEach(each -> written.putAll(each.publish(results, out)));
    return written;
  }
}
