package org.dartconformance.internal.adapters.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.command.Commands;
import org.dartconformance.internal.adapters.command.Template;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/** A file that describes a command to run for each program. */
final class TemplateAdapter implements Adapter {
  static final List<String> KEYS =
      List.of(
          "version", "level", "flags", "command", "run", "exit-codes", "diagnostic", "uncaught");

  private static final List<String> PLACEHOLDERS = List.of("main", "dir", Words.FLAGS, Words.FILES);

  private final Basics basics;
  private final Level level;
  private final VersionQuery version;
  private final Map<String, List<String>> flags;
  private final Template template;

  TemplateAdapter(Basics basics, YamlMap root, Set<String> knownFlags) {
    this.basics = basics;
    Optional<Level> given =
        root.required("level").flatMap(value -> value.constant("level", Level.class));
    this.level = given.orElse(Level.RUN);
    this.version = new VersionQuery(root, basics.launcher());
    this.flags = root.optional("flags").map(value -> flags(value, knownFlags)).orElse(Map.of());
    Words command = words(root.required("command").orElseThrow());
    Words run = root.optional("run").map(this::words).orElse(null);
    if (flags.values().stream().anyMatch(words -> !words.isEmpty())
        && !command.has(Words.FLAGS)
        && (run == null || !run.has(Words.FLAGS))) {
      root.required("flags")
          .orElseThrow()
          .fault("no command has \"{flags}\", so these words are never passed");
    }
    if (level != Level.RUN) {
      Stream.of("run", "uncaught")
          .forEach(
              key ->
                  root.optional(key)
                      .ifPresent(value -> value.fault("'" + key + "' needs level: run")));
    }
    OutputFormat output = new OutputFormat(root, basics.kinds());
    this.template =
        new Template(
            step(command),
            run == null ? null : step(run),
            output.exitCodes(),
            output.diagnostics(),
            output.uncaught()::find,
            basics.startup().orElse(Duration.ZERO));
  }

  /** A list names flags that are always on. A map gives the words that turn each one on. */
  private Map<String, List<String>> flags(YamlValue value, Set<String> known) {
    Map<String, List<String>> words = new TreeMap<>();
    if (!value.isMap()) {
      value
          .items()
          .forEach(item -> item.oneOf("flag", known).ifPresent(flag -> words.put(flag, List.of())));
      return words;
    }
    value
        .entries()
        .forEach(
            (flag, list) -> {
              if (!known.contains(flag)) {
                list.fault(Names.unknown("flag", flag, known));
              }
              words.put(flag, basics.launcher().arguments(list));
            });
    return words;
  }

  private Words words(YamlValue list) {
    list.items().stream().skip(1).filter(item -> !item.isMap()).forEach(this::refuseRelativeScript);
    return basics.launcher().command(list, PLACEHOLDERS);
  }

  /** Such a slip would make every case a crash, which could then be blessed. */
  private void refuseRelativeScript(YamlValue item) {
    String word = item.text().orElse("");
    if (word.matches("[\\w.][\\w./-]*\\.\\w+")
        && !word.equals(Program.MAIN)
        && Files.isRegularFile(basics.launcher().here().resolve(word))) {
      item.fault(
          "the command runs in the program's folder; for the file beside this one write \"{here}/"
              + word
              + "\"");
    }
  }

  private Template.Step step(Words command) {
    return (folder, program) ->
        basics
            .launcher()
            .process(
                command,
                Map.of(
                    "main",
                    List.of(folder.resolve(Program.MAIN).toString()),
                    "dir",
                    List.of(folder.toString()),
                    Words.FILES,
                    program.allFiles().keySet().stream()
                        .map(file -> folder.resolve(file).toString())
                        .toList(),
                    Words.FLAGS,
                    program.flags().stream()
                        .flatMap(flag -> requireNonNull(flags.get(flag)).stream())
                        .map(basics.launcher()::expand)
                        .toList()));
  }

  @Override
  public String name() {
    return basics.name();
  }

  @Override
  public Implementation start(Settings settings) throws StartException, InterruptedException {
    basics.launcher().requireVariables();
    return new Commands(
        new Descriptor(name(), version.ask(), level, flags.keySet()), template, settings.timeout());
  }
}
