package org.dartconformance.internal.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlValue;

/** Reads the files that ship beside the adapters. */
public final class DataFiles {
  private DataFiles() {}

  /** The text of a resource, named relative to this package. */
  public static String text(String name) {
    try (InputStream in = requireNonNull(DataFiles.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a YAML resource, and throws if the reader finds a fault in it. */
  public static <T> T yaml(String name, Function<YamlValue, T> reader) {
    Faults faults = new Faults();
    T read = reader.apply(YamlValue.parse(name, text(name), faults));
    faults.throwIfAny();
    return read;
  }
}
