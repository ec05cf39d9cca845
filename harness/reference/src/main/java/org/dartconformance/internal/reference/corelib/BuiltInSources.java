package org.dartconformance.internal.reference.corelib;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Source;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Sources;

/** The text of each {@code dart:} library, joined from the resources in its folder. */
public final class BuiltInSources implements Sources {
  /** The Dart whose members the built-in libraries declare, or {@link Unmodelled} lists. */
  public static final LanguageVersion RELEASE = new LanguageVersion(3, 10);

  private static final String FOLDER = "org/dartconformance/internal/reference/corelib/";

  /** The folder and files of each library. The first file holds its directives. */
  private static final Map<String, String> LAYOUT =
      Map.of(
          "dart:core",
          "core object reflection errors numbers string regexp iterable list map set time uri",
          "dart:async",
          "async event_loop zone zone_handlers future future_state waiting coroutines "
              + "subscription controller stream views transformer",
          "dart:collection",
          "collection hashed queue sorted",
          "dart:convert",
          "convert codec utf8 base64 json",
          "dart:typed_data",
          "typed_data bytes",
          "dart:math",
          "math math",
          "dart:_internal",
          "internal iterables lists maps sets hashing deferred late");

  private final UnaryOperator<String> reader;

  /** The reader gives the text of each of the {@link #resources}. */
  public BuiltInSources(UnaryOperator<String> reader) {
    this.reader = reader;
  }

  @Override
  public String resolve(String base, String reference) {
    return reference;
  }

  @Override
  public Source find(String uri) {
    String layout = LAYOUT.get(uri);
    if (layout == null) {
      return Unmodelled.isLibrary(uri) ? new Source.Missing("the library " + uri) : Source.ABSENT;
    }
    StringBuilder text = new StringBuilder();
    for (String resource : resourcesOf(layout)) {
      text.append(reader.apply(resource));
    }
    return new Source.Found(new SourceFile(uri, text.toString()), null);
  }

  /** The full name of every resource, for a build that must embed them. */
  public static List<String> resources() {
    return LAYOUT.values().stream()
        .flatMap(layout -> resourcesOf(layout).stream())
        .sorted()
        .toList();
  }

  private static List<String> resourcesOf(String layout) {
    List<String> names = List.of(layout.split(" "));
    return names.stream()
        .skip(1)
        .map(name -> FOLDER + names.get(0) + "/" + name + ".dart")
        .toList();
  }

  /** Reads one of the {@link #resources} from the class path. */
  public static String readResource(String resource) {
    try (InputStream stream = BuiltInSources.class.getClassLoader().getResourceAsStream(resource)) {
      return new String(
          Objects.requireNonNull(stream, resource).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
