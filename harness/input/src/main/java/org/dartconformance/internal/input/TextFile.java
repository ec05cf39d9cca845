package org.dartconformance.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decodes a user's text file. It follows what the file marks and never guesses a code page. */
public final class TextFile {
  public static final int MAX_MEBIBYTES = 16;

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextFile() {}

  /** The path as the user would type it from the current folder. */
  public static String shown(Path file) {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      // The bundled suite has the layout of a checkout, where the same file can be opened.
      return file.toString().replaceFirst("^/?org/dartconformance/suite/", "");
    }
    Path here = Path.of("").toAbsolutePath();
    Path absolute = file.toAbsolutePath().normalize();
    boolean below = absolute.startsWith(here) && !absolute.equals(here);
    return (below ? here.relativize(absolute) : absolute).toString();
  }

  /** The file's text, without a byte-order mark and with {@code \n} line ends. */
  public static String read(Path file) {
    int limit = MAX_MEBIBYTES << 20;
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw BadInputException.of(shown(file), "read", e);
    }
    if (bytes.length > limit) {
      throw new BadInputException(
          shown(file),
          1,
          "the file's size is over the limit of " + MAX_MEBIBYTES + " MiB; split it");
    }
    return decode(bytes, file);
  }

  private static String decode(byte[] bytes, Path file) {
    Charset charset = charsetOf(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(in, out, true);
    String text = out.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw new BadInputException(
          shown(file),
          lineAt(text, text.length()),
          String.format(
              "byte 0x%02X is not valid %s; the encoding may be a legacy code page such as"
                  + " Windows-1252. Save the file as UTF-8",
              bytes[in.position()], charset));
    }
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /** Without a mark, the zero bytes of a leading ASCII character tell the width and order. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    boolean wide = bytes.length >= 4;
    if (wide && bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    } else if (wide && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    } else if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16BE;
    } else if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return UTF_8;
  }

  /** The line, counted from 1, that holds the character at {@code offset}. */
  public static int lineAt(String text, int offset) {
    int line = 1;
    for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }
}
