package org.dartconformance.internal.core.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.TextFile;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes an expectation file in place of an old one, and keeps the old one's comments. */
public final class ExpectationsWriter {
  private static final String UNSUPPORTED_FLAGS = "unsupported-flags";
  private static final int WIDTH = 110;

  private final Yaml yaml;
  private final Map<String, List<String>> comments;
  private final StringBuilder text = new StringBuilder();

  private ExpectationsWriter(String oldText) {
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setWidth(WIDTH);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    this.yaml = new Yaml(options);
    this.comments = ExpectationComments.of(oldText);
  }

  public static void write(Expectations expectations, Path file) {
    ExpectationsWriter writer =
        new ExpectationsWriter(Files.exists(file) ? TextFile.read(file) : "");
    AtomicFile.write(file, writer.render(expectations));
  }

  private String render(Expectations expectations) {
    comment(ExpectationComments.HEADER, "");
    text.append("format: ").append(Expectations.FORMAT).append('\n');
    list(UNSUPPORTED_FLAGS, expectations.unsupportedFlags());
    for (String flag : new TreeSet<>(expectations.unsupportedFlags())) {
      comment(flag, "  ");
      text.append("  - ").append(flag).append('\n');
    }
    list("known", expectations.known().values());
    new TreeMap<>(expectations.known()).values().forEach(this::entry);
    comment(ExpectationComments.FOOTER, "");
    return text.toString();
  }

  private void list(String key, Collection<?> items) {
    comment(key + ":", "");
    text.append(key).append(items.isEmpty() ? ": []\n" : ":\n");
  }

  private void entry(Known entry) {
    comment(entry.id(), "  ");
    text.append("  - ").append(field("id", entry.id()).stripLeading());
    List<Outcome> outcomes = List.copyOf(entry.outcomes());
    text.append("    outcome: ")
        .append(outcomes.size() == 1 ? outcomes.get(0) : outcomes)
        .append('\n');
    if (!entry.mismatches().isEmpty()) {
      text.append("    mismatches: ").append(entry.mismatches()).append('\n');
    }
    text.append(field("reason", entry.reason()));
  }

  private String field(String key, String value) {
    // The reader refuses YAML 1.1's extra line ends, which the dumper would write as they are.
    return yaml.dump(Map.of(key, value.replaceAll("[\\x85\\x{2028}\\x{2029}]", " "))).indent(4);
  }

  private void comment(String owner, String indent) {
    comments
        .getOrDefault(owner, List.of())
        .forEach(line -> text.append(indent).append(line).append('\n'));
  }
}
