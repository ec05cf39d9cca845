package org.dartconformance.internal.impact.workspace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** Reads a JSON file that a Dart tool wrote. */
final class JsonFile {
  private JsonFile() {}

  /** Throws {@link BadInputException} if the file cannot be read or is not JSON. */
  static JsonNode read(Path file) {
    try {
      return Json.MAPPER.readTree(TextFile.read(file));
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      // The rest of Jackson's message is advice on its own settings.
      String cause =
          e.getOriginalMessage()
              .replaceAll("(?s)( \\(start marker| \\(not recognized|: enable `).*", "");
      throw new BadInputException(TextFile.shown(file), line, "invalid JSON: " + cause);
    }
  }
}
