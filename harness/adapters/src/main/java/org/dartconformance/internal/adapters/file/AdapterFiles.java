package org.dartconformance.internal.adapters.file;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.api.Adapter;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.dartconformance.internal.spi.AdapterFileReader;
import org.jspecify.annotations.Nullable;

/** Reads what the two sorts of adapter file share, and tells them apart. */
public final class AdapterFiles implements AdapterFileReader {
  private static final int FORMAT = 1;
  private static final int MOST_STARTUP_SECONDS = 86_400;
  private static final String FRONT_END = "front-end";
  private static final List<String> SHARED_KEYS =
      List.of("format", "name", "env", "kinds", "startup");

  /** The name becomes that of an expectation file and of pages. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  @Override
  public Adapter read(Path file, Set<String> flags, Set<String> kinds) {
    Faults faults = new Faults();
    Optional<Adapter> adapter =
        YamlValue.read(file, faults).flatMap(root -> read(file, root, flags, kinds));
    faults.throwIfAny();
    return adapter.orElseThrow();
  }

  private static Optional<Adapter> read(
      Path file, YamlValue document, Set<String> flags, Set<String> kinds) {
    Set<String> keys = document.entries().keySet();
    if (!keys.contains("worker") && !keys.contains("command")) {
      document.map(
          Stream.of(SHARED_KEYS, TemplateAdapter.KEYS, List.of("worker"))
              .flatMap(List::stream)
              .toList());
      document.fault(
          "an adapter file needs 'command' (a template) or 'worker' (the line protocol)");
      return Optional.empty();
    }
    boolean worker = !keys.contains("command");
    List<String> own = worker ? List.of("worker") : TemplateAdapter.KEYS;
    YamlMap root = document.map(Stream.concat(SHARED_KEYS.stream(), own.stream()).toList());
    root.checkFormat(FORMAT);
    Basics basics =
        new Basics(
            name(file, root), new Launcher(file, root), kindMapping(root, kinds), startup(root));
    return Optional.of(
        worker ? new WorkerAdapter(basics, root, kinds) : new TemplateAdapter(basics, root, flags));
  }

  private static String name(Path file, YamlMap root) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    String name =
        root.optional("name")
            .flatMap(YamlValue::text)
            .map(String::strip)
            .orElse(stem.replaceAll("[^A-Za-z0-9._-]+", "-"));
    if (!NAME.matcher(name).matches()) {
      String rule =
          "'name' must be up to 64 letters, digits, '.', '_' and '-', and start with a letter or digit";
      root.optional("name").ifPresentOrElse(value -> value.fault(rule), () -> root.fault(rule));
    }
    return name;
  }

  /** The file's own rows come before the front end's, wherever it names those. */
  private static Function<String, @Nullable String> kindMapping(YamlMap root, Set<String> kinds) {
    List<KindMapping> mappings = new ArrayList<>();
    boolean frontEnd = false;
    for (YamlValue item : root.items("kinds")) {
      if (item.isMap()) {
        mappings.add(KindMapping.read(item, kind -> kind.oneOf("kind", kinds)));
      } else {
        frontEnd |= item.oneOf("built-in mapping", List.of(FRONT_END)).isPresent();
      }
    }
    if (frontEnd) {
      mappings.add(KindMapping.frontEnd());
    }
    return text ->
        mappings.stream()
            .map(each -> each.kindOf(text))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  private static Optional<Duration> startup(YamlMap root) {
    Optional<YamlValue> value = root.optional("startup");
    Optional<Integer> seconds = value.flatMap(YamlValue::number);
    if (seconds.isPresent() && (seconds.get() < 0 || seconds.get() > MOST_STARTUP_SECONDS)) {
      value.orElseThrow().fault("'startup' must be from 0 to " + MOST_STARTUP_SECONDS + " seconds");
    }
    return seconds.map(Duration::ofSeconds);
  }
}
