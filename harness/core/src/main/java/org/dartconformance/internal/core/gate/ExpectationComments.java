package org.dartconformance.internal.core.gate;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.events.CommentEvent;
import org.yaml.snakeyaml.events.Event;

/**
 * The comments of an expectation file, each with the part that it belongs to. The writer takes them
 * part by part, and each is given out once.
 */
final class ExpectationComments {
  static final String HEADER = "format";
  static final String FOOTER = "";

  /**
   * A top-level key, a flag, an entry, or an id in an entry's list.
   *
   * @param list the top-level key that it stands under; null for such a key itself
   * @param name the key, flag or id; empty for an entry
   * @param entry the line of the entry that it is, or is in; 0 if none
   */
  private record Part(@Nullable String list, String name, int entry) {}

  /**
   * One line of comment.
   *
   * @param above whether it stands above its part, and so may head a whole section
   */
  private record Comment(int line, String text, Part part, boolean above) {}

  private final List<String> lines;
  private final TreeMap<Integer, Part> starts = new TreeMap<>();
  private final TreeMap<Integer, Part> fields = new TreeMap<>();
  private final List<Comment> left = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  ExpectationComments(String text) {
    this.lines = text.lines().toList();
    if (text.isBlank()) {
      return;
    }
    YamlValue.parse("", text, new Faults()).entries().forEach(this::findParts);
    LoaderOptions options = new LoaderOptions();
    options.setProcessComments(true);
    options.setCodePointLimit(Integer.MAX_VALUE);
    for (Event event : new Yaml(options).parse(new StringReader(text))) {
      if (event instanceof CommentEvent comment
          && comment.getCommentType() != CommentType.BLANK_LINE) {
        add(comment.getStartMark().getLine() + 1, "#" + comment.getValue());
      }
    }
  }

  private void findParts(String key, YamlValue value) {
    starts.putIfAbsent(value.line(), new Part(null, key, 0));
    for (YamlValue item : value.items()) {
      if (!item.isMap()) {
        starts.putIfAbsent(item.line(), new Part(key, item.text().orElse(""), 0));
        continue;
      }
      Part entry = new Part(key, "", item.line());
      starts.putIfAbsent(item.line(), entry);
      for (YamlValue field : item.entries().values()) {
        fields.put(field.line(), entry);
        for (YamlValue id : field.items()) {
          if (id.line() > field.line()) {
            fields.put(id.line(), new Part(key, id.text().orElse(""), item.line()));
          }
        }
      }
    }
  }

  private void add(int line, String text) {
    boolean alone = lines.get(line - 1).stripLeading().startsWith("#");
    Map.Entry<Integer, Part> start = alone ? starts.ceilingEntry(line) : starts.floorEntry(line);
    Map.Entry<Integer, Part> field = alone ? fields.ceilingEntry(line) : fields.floorEntry(line);
    if (starts.floorEntry(line) == null) {
      left.add(new Comment(line, text, new Part(null, HEADER, 0), true));
    } else if (field != null
        && (start == null || Math.abs(field.getKey() - line) < Math.abs(start.getKey() - line))) {
      left.add(new Comment(line, text, field.getValue(), false));
    } else {
      Part part = start == null ? new Part(null, FOOTER, 0) : start.getValue();
      left.add(new Comment(line, text, part, alone));
    }
  }

  /** Those of a top-level key, or of an end of the file. */
  List<String> ofKey(String key) {
    return take(each -> each.part().list() == null && each.part().name().equals(key));
  }

  List<String> ofFlag(String list, String flag) {
    return take(each -> each.part().equals(new Part(list, flag, 0)));
  }

  List<String> ofId(Known entry, IdPattern id) {
    return take(each -> each.part().equals(new Part(Expectations.KNOWN, id.text(), entry.line())));
  }

  /**
   * Those of the entry, but not of the ids that it lists one on a line. They follow those that
   * stood above the removed entries before it.
   */
  List<String> ofEntry(Known entry, Set<String> listedIds) {
    List<String> taken = orphans(Expectations.KNOWN, entry.line());

    taken.addAll(
        take(
            each ->
                entry.line() > 0
                    && each.part().entry() == entry.line()
                    && !listedIds.contains(each.part().name())));
    if (followsBlankLine(entry.line())) {
      taken.add("");
    }
    return taken;
  }

  /** Those that stood above removed items of the list, up to a line. Any may head a section. */
  List<String> orphans(String list, int beforeLine) {
    Predicate<Comment> orphan =
        each -> each.above() && list.equals(each.part().list()) && each.part().entry() < beforeLine;
    left.stream()
        .filter(orphan)
        .forEach(
            each -> notes.add("kept a comment that stood above a removed item: " + each.text()));
    return take(orphan);
  }

  /** What the user should look at, since only they know what a comment was about. */
  List<String> notes() {
    return notes;
  }

  /** An empty text stands for a blank line. */
  private List<String> take(Predicate<Comment> wanted) {
    List<String> taken = new ArrayList<>();
    for (Comment comment : left.stream().filter(wanted).toList()) {
      if (comment.above() && followsBlankLine(comment.line())) {
        taken.add("");
      }
      taken.add(comment.text());
    }
    left.removeIf(wanted);
    return taken;
  }

  private boolean followsBlankLine(int line) {
    return line > 1 && lines.get(line - 2).isBlank();
  }
}
