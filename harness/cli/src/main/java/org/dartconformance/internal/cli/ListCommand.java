package org.dartconformance.internal.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists cases.")
public final class ListCommand extends Subcommand {
  @Mixin CaseOptions cases = new CaseOptions();

  @Option(names = "--json", description = "Prints a JSON array.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    Suite suite = cases.load();
    warnOf(suite);
    List<TestCase> chosen = cases.selection().of(suite);
    if (json) {
      out()
          .println(
              Json.MAPPER
                  .writerWithDefaultPrettyPrinter()
                  .writeValueAsString(chosen.stream().map(ListCommand::entry).toList()));
      return ExitCode.OK;
    }
    StringBuilder text = new StringBuilder();
    chosen.forEach(
        each ->
            text.append((each.id() + "  " + each.title().replace('\n', ' ')).strip()).append('\n'));
    out().print(Printable.of(text.toString()));
    return ExitCode.OK;
  }

  private static Map<String, Object> entry(TestCase each) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("id", each.id());
    entry.put("feature", each.feature());
    entry.put("title", each.title());
    entry.put("rules", each.rules());
    entry.put("needs", each.needs());
    entry.put("negative", each.expect().negative());
    entry.put("desugared", each.twin() != null);
    entry.put("control", each.control() != null);
    entry.put("bugs", each.bugs());
    if (each.disputed() != null) {
      entry.put("disputed", each.disputed());
    }
    return entry;
  }
}
