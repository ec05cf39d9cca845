package org.dartconformance.internal.adapters.file;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.command.Execution;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/** A template's {@code version}: fixed text, or a command that prints it. */
final class VersionQuery {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d[\\w.+-]*");

  private final Launcher launcher;
  private final String text;
  private final @Nullable Words command;

  VersionQuery(YamlMap root, Launcher launcher) {
    Optional<YamlValue> value = root.optional("version");
    this.launcher = launcher;
    this.text =
        value.filter(each -> !each.isMap()).flatMap(YamlValue::text).orElse("unknown").strip();
    this.command =
        value
            .filter(YamlValue::isMap)
            .flatMap(each -> each.map("command").required("command"))
            .map(list -> launcher.command(list, List.of()))
            .orElse(null);
  }

  String ask() throws StartException, InterruptedException {
    if (command == null) {
      return text;
    }
    try (Children children = new Children()) {
      Execution query = Execution.of(children, launcher.process(command, Map.of()), LIMIT);
      String output = (query.stdout() + "\n" + query.stderr()).strip();
      if (query.exitCode() != 0 || output.isEmpty()) {
        throw new StartException(
            query.account(
                "the version command gave no version (exit code " + query.exitCode() + ")"));
      }
      Matcher number = NUMBER.matcher(output);
      return number.find() ? number.group() : output.lines().findFirst().orElseThrow();
    }
  }
}
