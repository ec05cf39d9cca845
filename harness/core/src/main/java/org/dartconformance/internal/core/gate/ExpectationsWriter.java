package org.dartconformance.internal.core.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.input.TextFile;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes an expectation file in place of an old one, and keeps the old one's comments. */
public final class ExpectationsWriter {
  private static final int WIDTH = 110;

  private final Yaml yaml;
  private final ExpectationComments comments;
  private final StringBuilder text = new StringBuilder();

  private ExpectationsWriter(String oldText) {
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setWidth(WIDTH);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    this.yaml = new Yaml(options);
    this.comments = new ExpectationComments(oldText);
  }

  /**
   * Writes {@code target} with the comments of {@code source}, which is most often the same file.
   *
   * @return notes for the user
   */
  public static List<String> write(Expectations expectations, Path source, Path target) {
    ExpectationsWriter writer =
        new ExpectationsWriter(Files.exists(source) ? TextFile.read(source) : "");
    UsersFile.rewrite(target, writer.render(expectations));
    return writer.comments.notes();
  }

  private String render(Expectations expectations) {
    comment(comments.ofKey(ExpectationComments.HEADER), "");
    text.append("format: ").append(Expectations.FORMAT).append('\n');
    Set<String> supported = expectations.supportedFlags();
    if (supported == null) {
      flags(Expectations.UNSUPPORTED_FLAGS, expectations.unsupportedFlags());
    } else {
      flags(Expectations.SUPPORTED_FLAGS, supported);
    }
    list(Expectations.KNOWN, expectations.known());
    expectations.known().forEach(this::entry);
    comment(comments.orphans(Expectations.KNOWN, Integer.MAX_VALUE), "  ");
    comment(comments.ofKey(ExpectationComments.FOOTER), "");
    return text.toString();
  }

  private void flags(String key, Set<String> flags) {
    list(key, flags);
    Map<String, List<String>> own = new TreeMap<>();
    flags.forEach(flag -> own.put(flag, comments.ofFlag(key, flag)));
    comment(comments.orphans(key, Integer.MAX_VALUE), "  ");
    own.forEach(
        (flag, lines) -> {
          comment(lines, "  ");
          text.append("  - ").append(flag).append('\n');
        });
  }

  private void list(String key, Collection<?> items) {
    comment(comments.ofKey(key), "");
    text.append(key).append(items.isEmpty() ? ": []\n" : ":\n");
  }

  private void entry(Known entry) {
    Set<String> listed =
        Stream.of(entry.ids(), entry.except())
            .filter(ids -> ids.size() > 1)
            .flatMap(List::stream)
            .map(IdPattern::text)
            .collect(Collectors.toSet());
    comment(comments.ofEntry(entry, listed), "  ");
    ids("  - id:", entry, entry.ids());
    if (!entry.kinds().isEmpty()) {
      text.append("    kind: ").append(oneOrList(entry.kinds())).append('\n');
    }
    if (!entry.except().isEmpty()) {
      ids("    except:", entry, entry.except());
    }
    text.append("    outcome: ").append(oneOrList(entry.outcomes())).append('\n');
    if (!entry.mismatches().isEmpty()) {
      text.append("    mismatches: ").append(entry.mismatches()).append('\n');
    }
    text.append(yaml.dump(Map.of("reason", plain(entry.reason()))).indent(4));
  }

  private void ids(String key, Known entry, List<IdPattern> ids) {
    text.append(key);
    if (ids.size() == 1) {
      text.append(' ').append(item(ids.get(0)).stripLeading().substring("- ".length()));
      return;
    }
    text.append('\n');
    for (IdPattern id : ids) {
      comment(comments.ofId(entry, id), "      ");
      text.append(item(id));
    }
  }

  private String item(IdPattern id) {
    return yaml.dump(List.of(plain(id.text()))).indent(6);
  }

  private static String oneOrList(Collection<?> values) {
    return values.size() == 1 ? values.iterator().next().toString() : values.toString();
  }

  /** The reader refuses YAML 1.1's extra line ends, which the dumper would write as they are. */
  private static String plain(String value) {
    return value.replaceAll("[\\x85\\x{2028}\\x{2029}]", " ");
  }

  private void comment(List<String> lines, String indent) {
    lines.forEach(line -> text.append(line.isEmpty() ? "" : indent + line).append('\n'));
  }
}
