package org.dartconformance.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that a reader sees the old content or the new, and never a part. */
public final class AtomicFile {
  /** Produces the content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(Surrogates.replaceLone(text).getBytes(UTF_8)));
  }

  /** Creates the folder if need be. A failure is the user's to mend, so it is bad input. */
  public static void write(Path file, Content content) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Files.createDirectories(requireNonNull(target.getParent()));
      String unique = ProcessHandle.current().pid() + "-" + Thread.currentThread().getId();
      Path partial = target.resolveSibling("." + target.getFileName() + "." + unique + ".part");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
          content.writeTo(out);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(file), "written", e);
    }
  }
}
