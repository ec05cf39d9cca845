package org.dartconformance.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The encoding in which Java exchanges file names and arguments with the system. The locale fixes
 * it at start-up, and under {@code LC_ALL=C} it is ASCII.
 */
public final class SystemEncoding {
  private static final Charset CHARSET = charset();

  private SystemEncoding() {}

  private static Charset charset() {
    // Windows takes names in UTF-16, whatever its code page.
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    String name = System.getProperty("sun.jnu.encoding", UTF_8.name());
    return windows || !Charset.isSupported(name) ? UTF_8 : Charset.forName(name);
  }

  /** The cause and the mend, if one of the names would reach the system garbled. */
  public static Optional<String> problemWith(Stream<String> names) {
    return names
        .filter(name -> !CHARSET.equals(UTF_8) && !CHARSET.newEncoder().canEncode(name))
        .findFirst()
        .map(
            name ->
                "'"
                    + name
                    + "' has characters that the locale's encoding, "
                    + CHARSET
                    + ", lacks; set LC_ALL=C.UTF-8 or another UTF-8 locale");
  }

  /** The same for the current folder, in which Java looks for every relative path. */
  public static Optional<String> problemWithCurrentFolder() {
    return problemWith(Stream.of(System.getProperty("user.dir")))
        .map("the current folder "::concat);
  }
}
