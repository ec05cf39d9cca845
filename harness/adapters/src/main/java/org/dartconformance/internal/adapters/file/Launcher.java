package org.dartconformance.internal.adapters.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/** Makes processes of an adapter file's commands, with its folder and its environment. */
final class Launcher {
  private final String file;
  private final Path here;
  private final Map<String, String> environment = new LinkedHashMap<>();
  private final Set<String> unset = new LinkedHashSet<>();

  Launcher(Path file, YamlMap root) {
    this.file = TextFile.shown(file);
    this.here = requireNonNull(file.toAbsolutePath().normalize().getParent());
    root.optional("env")
        .map(YamlValue::entries)
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              if (!name.matches("[^=\\x00]+")) {
                value.fault("'" + name + "' is not the name of an environment variable");
              }
              environment.put(name, Words.word(value, List.of()));
              noteVariables(value);
            });
  }

  Path here() {
    return here;
  }

  Words command(YamlValue list, List<String> placeholders) {
    list.items().forEach(this::noteVariables);
    return Words.read(list, placeholders);
  }

  /** Further words for a command. */
  List<String> arguments(YamlValue list) {
    list.items().forEach(this::noteVariables);
    return list.items().stream().map(item -> Words.word(item, List.of())).toList();
  }

  private void noteVariables(YamlValue value) {
    if (!value.isMap()) {
      value.text().stream()
          .flatMap(Words::unsetVariables)
          .forEach(
              name ->
                  unset.add(
                      file
                          + ":"
                          + value.line()
                          + ": the environment variable "
                          + name
                          + " is not set"));
    }
  }

  void requireVariables() throws StartException {
    if (!unset.isEmpty()) {
      throw new StartException(String.join("\n", unset));
    }
  }

  String expand(String word) {
    return Words.expand(word, Map.of(Words.HERE, List.of(here.toString())));
  }

  /** It runs in the file's folder, against which a relative path in the first word is resolved. */
  ProcessBuilder process(Words command, Map<String, List<String>> values) {
    Map<String, List<String>> all = new HashMap<>(values);
    all.put(Words.HERE, List.of(here.toString()));
    List<String> words = command.expand(all);
    if (words.get(0).contains("/")) {
      words.set(0, here.resolve(words.get(0)).toString());
    }
    ProcessBuilder process = new ProcessBuilder(words).directory(here.toFile());
    environment.forEach((name, value) -> process.environment().put(name, expand(value)));
    return process;
  }
}
