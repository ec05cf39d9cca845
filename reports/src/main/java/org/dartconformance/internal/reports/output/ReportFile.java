package org.dartconformance.internal.reports.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.dartconformance.internal.input.AtomicFile;

/**
 * A file to write.
 *
 * @param name its path below the output folder, never made of users' text
 * @param bulk whether it is one of thousands, named by a digest; those are overwritten in place,
 *     which is several times cheaper than replacing them atomically
 */
public record ReportFile(String name, boolean bulk, AtomicFile.Content content) {
  /** At most one folder deep, and with no step that starts with a dot. */
  private static final Pattern SAFE_NAME = Pattern.compile("([a-z-]+/)?\\w[\\w.-]*");

  /** Refuses a name that could leave the folder. */
  public ReportFile {
    if (!isSafe(name)) {
      throw new IllegalArgumentException("unsafe report name: " + name);
    }
  }

  static boolean isSafe(String name) {
    return SAFE_NAME.matcher(name).matches();
  }

  public static ReportFile of(String name, AtomicFile.Content content) {
    return new ReportFile(name, false, content);
  }

  public static ReportFile ofText(String name, String text) {
    return of(name, out -> out.write(text.getBytes(UTF_8)));
  }
}
