package org.dartconformance.internal.cli.main;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;

/** Standard output or error. A reader that stops early, as {@code head} does, is no failure. */
final class StandardStream extends FilterOutputStream {
  private StandardStream(FileDescriptor stream) {
    super(new FileOutputStream(stream));
  }

  static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new StandardStream(stream), UTF_8), true);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      // Java gives no error number, only the system's text.
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw e;
      }
    }
  }
}
