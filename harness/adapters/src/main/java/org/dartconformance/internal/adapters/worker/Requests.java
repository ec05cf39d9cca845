package org.dartconformance.internal.adapters.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeSet;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;

/** The lines that the harness writes to a worker. */
final class Requests {
  private Requests() {}

  static byte[] hello(Settings settings) {
    ObjectNode hello = Message.JSON.createObjectNode().put("type", "hello");
    hello
        .put("protocol", Handshake.PROTOCOL)
        .put("timeout", settings.timeout().toMillis() / 1000.0);
    new TreeSet<>(settings.flags()).forEach(hello.putArray("flags")::add);
    return line(hello);
  }

  static byte[] batch(Map<Integer, Program> programsById) {
    ObjectNode batch = Message.JSON.createObjectNode().put("type", "batch");
    ArrayNode programs = batch.putArray("programs");
    programsById.forEach(
        (id, program) -> {
          ObjectNode entry = programs.addObject().put("id", id);
          ObjectNode files = entry.putObject("files");
          program.allFiles().forEach(files::put);
          program.flags().forEach(entry.putArray("flags")::add);
        });
    return line(batch);
  }

  /** It is all ASCII, so that no reader takes U+2028 for a line end or minds its locale. */
  private static byte[] line(ObjectNode message) {
    try {
      return (Message.JSON
                  .writer()
                  .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                  .writeValueAsString(message)
              + "\n")
          .getBytes(UTF_8);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
