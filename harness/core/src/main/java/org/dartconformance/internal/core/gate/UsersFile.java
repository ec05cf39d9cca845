package org.dartconformance.internal.core.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** Replaces the text of a file that the user keeps, and leaves all else about it as it was. */
final class UsersFile {
  private static final String MARK = Character.toString(0xFEFF);

  /** UTF-32's little-endian mark starts with UTF-16's, so it comes first. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")
          .map(Charset::forName)
          .toList();

  private UsersFile() {}

  /** Keeps the mode, the line ends, and a byte-order mark with its encoding. */
  static void rewrite(Path file, String text) {
    if (!Files.exists(file)) {
      AtomicFile.write(file, text);
      return;
    }
    try {
      PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      Set<PosixFilePermission> mode = posix == null ? null : posix.readAttributes().permissions();
      // The superuser may write anything, and a rename needs no right to the file at all.
      if (!Files.isWritable(file)
          || (mode != null && !PosixFilePermissions.toString(mode).contains("w"))) {
        throw new BadInputException(
            TextFile.shown(file),
            0,
            "the file is read-only; make it writable, or name another with --expectations");
      }
      byte[] bytes = encodedLike(Files.readAllBytes(file), text);
      AtomicFile.write(file, out -> out.write(bytes));
      if (mode != null) {
        Files.setPosixFilePermissions(file, mode);
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(file), "written", e);
    }
  }

  private static byte[] encodedLike(byte[] old, String text) {
    Optional<Charset> marked = MARKED.stream().filter(each -> hasMark(old, each)).findFirst();
    Charset charset = marked.orElse(UTF_8);
    boolean crlf = new String(old, charset).contains("\r\n");
    return ((marked.isPresent() ? MARK : "") + (crlf ? text.replace("\n", "\r\n") : text))
        .getBytes(charset);
  }

  private static boolean hasMark(byte[] bytes, Charset charset) {
    byte[] mark = MARK.getBytes(charset);
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }
}
