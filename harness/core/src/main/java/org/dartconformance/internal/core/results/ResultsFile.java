package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/** Reads and writes {@code results.json}. */
public final class ResultsFile {
  public static final String NAME = "results.json";

  /** The file's content: the results, and what is derived from them. */
  private record Stored(
      @JsonUnwrapped Results results, Scores scores, Map<String, String> sharedFiles) {}

  private ResultsFile() {}

  /** Sets the JSON writer up on another thread, because that takes as long as a short run. */
  public static void warmUp() {
    Thread thread =
        new Thread(
            () ->
                Stream.of(Stored.class, Results.class, CaseResult.class)
                    .forEach(type -> Json.MAPPER.writerFor(type)),
            "conform-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** Writes {@link #NAME} in the folder, atomically, and returns its path. */
  public static Path write(Results results, Path folder) {
    Path file = folder.resolve(NAME);
    Stored stored =
        new Stored(
            results,
            Scores.shipped(results),
            SharedTexts.of(SharedTexts.casesOf(results)).sharedFiles());
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n"));
    AtomicFile.write(
        file,
        out -> {
          Json.MAPPER.writer(layout).writeValue(out, stored);
          out.write('\n');
        });
    return file;
  }

  /** Reads a results file, or the one in a folder; throws {@link BadInputException} if unfit. */
  public static Results read(Path fileOrFolder) {
    Path file = Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(NAME) : fileOrFolder;
    String shown = TextFile.shown(file);
    try {
      checkEnvelope(file, shown);
      Results results = checked(parse(file, Results.class), shown);
      return SharedTexts.casesOf(results).allMatch(each -> each.shared().isEmpty())
          ? results
          : parse(file, SharedTexts.class).restore(results, shown);
    } catch (StreamReadException e) {
      throw malformed(shown, e);
    } catch (JsonMappingException e) {
      if (e.getCause() instanceof StreamReadException cause
          && !(cause instanceof InputCoercionException)) {
        throw malformed(shown, cause);
      }
      throw new BadInputException(
          shown,
          lineOf(e),
          "not a results file: " + pathOf(e) + " has a wrong or incomplete value");
    } catch (IOException e) {
      throw BadInputException.of(shown, "read", e);
    }
  }

  private static <T> T parse(Path file, Class<T> part) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Json.MAPPER.readValue(in, part);
    }
  }

  private static BadInputException malformed(String shown, StreamReadException e) {
    return new BadInputException(shown, lineOf(e), "the file is truncated or is not JSON");
  }

  /** Looks at the version first, because a newer format may differ in any other way. */
  private static void checkEnvelope(Path file, String shown) throws IOException {
    Set<String> missing = new TreeSet<>(List.of("format", "implementation", "results"));
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = Json.MAPPER.createParser(in)) {
      boolean object = json.nextToken() == JsonToken.START_OBJECT;
      while (object && !missing.isEmpty() && json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          missing.remove(key);
        }
        if (key.equals("format") && !json.getText().equals(String.valueOf(Results.FORMAT))) {
          throw new BadInputException(
              shown,
              json.currentLocation().getLineNr(),
              "results format "
                  + json.getText()
                  + " is newer than this release, or foreign; it reads format "
                  + Results.FORMAT);
        }
        if (!missing.isEmpty()) {
          json.skipChildren();
        }
      }
    }
    if (!missing.isEmpty()) {
      throw new BadInputException(
          shown, 1, "not a results file: it lacks " + String.join(", ", missing));
    }
  }

  private static Results checked(Results results, String shown) {
    Optional<String> missing = RequiredKeys.firstMissing(results);
    if (missing.isPresent()) {
      throw new BadInputException(shown, 0, "not a results file: " + missing.get() + " is missing");
    }
    Set<String> ids = new HashSet<>();
    for (CaseResult result : results.results()) {
      if (!ids.add(result.id())) {
        throw new BadInputException(shown, 0, "there are two results for '" + result.id() + "'");
      }
    }
    return results;
  }

  private static String pathOf(JsonMappingException e) {
    return e.getPath().stream()
        .map(
            step ->
                step.getFieldName() == null
                    ? "[" + step.getIndex() + "]"
                    : "." + step.getFieldName())
        .collect(Collectors.joining("", "$", ""));
  }

  private static int lineOf(JsonProcessingException e) {
    JsonLocation location = e.getLocation();
    return location == null ? 0 : Math.max(0, location.getLineNr());
  }
}
