package org.dartconformance.internal.core.framework;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dartconformance.api.Isolation;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.run.Scope;
import org.dartconformance.internal.core.run.Selection;
import org.dartconformance.internal.core.run.Shard;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.SystemEncoding;

/**
 * What a test class asks for. A {@code conform.*} property outranks it, so that a command line can
 * redirect a build.
 *
 * @param expectations empty for the implementation's file in the project
 * @param paths empty for the whole suite
 */
public record Configuration(
    String impl,
    String expectations,
    List<Path> paths,
    List<Path> extra,
    String out,
    Function<String, Optional<String>> properties) {

  public static final String DEFAULT_OUT = "target/conform";

  /** Loads and validates everything; throws {@link BadInputException}. */
  public Plan plan() {
    Optional<String> garbled = SystemEncoding.problemWithCurrentFolder();
    if (garbled.isPresent()) {
      throw new BadInputException(garbled.get());
    }
    Suite suite = Selection.load(paths, extra);
    suite.warningLines().forEach(line -> System.err.println(Printable.of(line)));
    Selection selection =
        new Selection(
            list("feature"), list("filter"), property("scope").map(Scope::parse).orElse(null));
    String file = property("expectations").orElse(expectations);
    RunOptions options =
        new RunOptions(
            property("impl").orElse(impl),
            file.isEmpty() ? null : Path.of(file),
            number("jobs", Integer::valueOf).orElse(RunOptions.defaultJobs()),
            RunOptions.timeoutOf(
                number("timeout", Double::valueOf)
                    .orElse((double) RunOptions.DEFAULT_TIMEOUT_SECONDS)),
            property("isolation")
                .map(name -> Names.parse(Isolation.class, "isolation", name))
                .orElse(Isolation.BATCH),
            property("shard").map(Shard::parse).orElse(null),
            number("repeat", Integer::valueOf).orElse(1),
            false,
            isOn("failOnRestart"));
    return Plan.of(suite, selection, options);
  }

  Path outFolder() {
    return Path.of(property("out").orElse(out));
  }

  private Optional<String> property(String name) {
    return properties.apply("conform." + name).map(String::strip).filter(value -> !value.isEmpty());
  }

  private boolean isOn(String name) {
    String value = property(name).orElse("false");
    if (!value.equals("true") && !value.equals("false")) {
      throw new BadInputException(
          "conform." + name + " must be true or false, not '" + value + "'");
    }
    return value.equals("true");
  }

  private List<String> list(String name) {
    return property(name).map(value -> List.of(value.split(" *, *"))).orElse(List.of());
  }

  private <T> Optional<T> number(String name, Function<String, T> parser) {
    try {
      return property(name).map(parser);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "conform." + name + " must be a number, not '" + property(name).orElse("") + "'");
    }
  }
}
