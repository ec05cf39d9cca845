package org.dartconformance.internal.reports.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.dartconformance.internal.reports.output.ReportFile;

/** The compiled reference and the editor, which the optional module conform-playground supplies. */
final class PlaygroundFiles {
  static final String REFERENCE = "playground/reference.js";
  static final String EDITOR = "playground/editor.js";
  static final String EDITOR_STYLE = "playground/editor.css";

  private static final String RESOURCES = "/org/dartconformance/internal/playground/";
  private static final String ENGINE = "engine.js";

  private PlaygroundFiles() {}

  static boolean areBuilt() {
    return PlaygroundFiles.class.getResource(RESOURCES + ENGINE) != null;
  }

  static List<ReportFile> all() {
    return List.of(
        ReportFile.of(REFERENCE, PlaygroundFiles::writeReference),
        ReportFile.of(
            EDITOR,
            out -> writeEditor(out, "codemirror.js", "clike.js", "dart.js", "matchbrackets.js")),
        ReportFile.of(EDITOR_STYLE, out -> writeEditor(out, "codemirror.css")));
  }

  /** Changes with the compiled reference. */
  static String checksum() {
    CRC32 checksum = new CRC32();
    try {
      copy(ENGINE, new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Long.toHexString(checksum.getValue());
  }

  /** As a string that the page hands to its worker, so that only the worker has to parse it. */
  private static void writeReference(OutputStream out) throws IOException {
    out.write(
        "/* Includes parts of TeaVM's class library (Apache License 2.0). */\n".getBytes(UTF_8));
    ByteArrayOutputStream source = new ByteArrayOutputStream();
    copy(ENGINE, source);
    out.write("const referenceSource = \"".getBytes(UTF_8));
    out.write(JsonStringEncoder.getInstance().quoteAsUTF8(source.toString(UTF_8)));
    out.write("\";\n".getBytes(UTF_8));
  }

  private static void writeEditor(OutputStream out, String... parts) throws IOException {
    out.write("/* CodeMirror\n".getBytes(UTF_8));
    copy("codemirror/LICENSE", out);
    out.write("*/\n".getBytes(UTF_8));
    for (String part : parts) {
      copy("codemirror/" + part, out);
    }
  }

  private static void copy(String name, OutputStream out) throws IOException {
    try (InputStream in =
        requireNonNull(PlaygroundFiles.class.getResourceAsStream(RESOURCES + name), name)) {
      in.transferTo(out);
    }
  }
}
