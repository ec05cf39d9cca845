package org.dartconformance.internal.core.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.spi.AdapterFileReader;

/** Finds the adapter that {@code --impl} names. */
public final class Adapters {
  public static final String DEFAULT = "reference";

  private Adapters() {}

  /** Every adapter on the class path, by name. */
  public static Map<String, Adapter> available() {
    Map<String, Adapter> adapters = new TreeMap<>();
    try {
      ServiceLoader.load(Adapter.class)
          .forEach(adapter -> adapters.putIfAbsent(adapter.name(), adapter));
    } catch (ServiceConfigurationError e) {
      throw new BadInputException(
          "an adapter on the class path cannot be loaded: " + e.getMessage());
    }
    return adapters;
  }

  /** The adapter of that name, or the one that the file describes. */
  public static Adapter find(String nameOrFile, Vocabulary vocabulary) {
    Map<String, Adapter> adapters = available();
    Adapter named = adapters.get(nameOrFile);
    if (named != null) {
      return named;
    }
    Optional<AdapterFileReader> reader = ServiceLoader.load(AdapterFileReader.class).findFirst();
    boolean looksLikeFile = nameOrFile.matches("(?is).*(\\.ya?ml|[/\\\\].*)");
    if (reader.isPresent() && (looksLikeFile || Files.isRegularFile(Path.of(nameOrFile)))) {
      return reader
          .get()
          .read(Path.of(nameOrFile), vocabulary.flags().keySet(), vocabulary.kinds().keySet());
    }
    throw new BadInputException(Names.unknown("implementation", nameOrFile, adapters.keySet()));
  }

  /** Starts an adapter. Whatever goes wrong in it, the implementation could not start. */
  public static Implementation start(Adapter adapter, Settings settings)
      throws StartException, InterruptedException {
    try {
      Implementation implementation = adapter.start(settings);
      requireNonNull(implementation.descriptor().level(), "the adapter gives no level");
      return implementation;
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new StartException(adapter.name() + " failed while starting: " + e, e);
    }
  }
}
