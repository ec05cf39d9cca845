package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** Small JSON files that hold one record with a {@code format} number. */
public final class VersionedFile {
  private VersionedFile() {}

  public static void write(Path file, Record content) {
    AtomicFile.write(
        file,
        out -> {
          Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, content);
          out.write('\n');
        });
  }

  /** Throws {@link BadInputException} unless the file is a whole {@code what} file. */
  public static <T extends Record> T read(Path file, Class<T> type, String what, int format) {
    String shown = TextFile.shown(file);
    String foreign = "not a " + what + " file: ";
    try {
      byte[] json = Files.readAllBytes(file);
      JsonNode found = Json.MAPPER.readTree(json).path("format");
      if (!found.isInt()) {
        throw new BadInputException(shown, 1, foreign + "it lacks a format number");
      } else if (found.intValue() != format) {
        throw new BadInputException(
            shown, 1, what + " format " + found + " is not the " + format + " of this release");
      }
      T content = Json.MAPPER.readValue(json, type);
      Optional<String> missing = RequiredKeys.firstMissing(content);
      if (missing.isPresent()) {
        throw new BadInputException(shown, 0, foreign + missing.get() + " is missing");
      }
      return content;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw new BadInputException(
          shown,
          place == null ? 0 : Math.max(0, place.getLineNr()),
          e instanceof StreamReadException
              ? "the file is truncated or is not JSON"
              : foreign + "a value is wrong or incomplete");
    } catch (IOException e) {
      throw BadInputException.of(shown, "read", e);
    }
  }

  /** The folder's files that match the glob, sorted by name. */
  public static List<Path> list(Path folder, String glob) {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
      List<Path> files = new ArrayList<>();
      matches.forEach(files::add);
      Collections.sort(files);
      return files;
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder), "read", e);
    }
  }
}
