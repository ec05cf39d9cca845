package org.dartconformance.internal.core.gate;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlValue;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.events.CommentEvent;
import org.yaml.snakeyaml.events.Event;

/** Tells which part of an expectation file each comment belongs to. */
final class ExpectationComments {
  static final String HEADER = " header";
  static final String FOOTER = " footer";

  private ExpectationComments() {}

  /** Comment lines by their owner: a flag, a case id, a top-level key with its colon, or an end. */
  static Map<String, List<String>> of(String text) {
    Map<String, List<String>> comments = new HashMap<>();
    if (text.isBlank()) {
      return comments;
    }
    TreeMap<Integer, String> owners = owners(text);
    LoaderOptions options = new LoaderOptions();
    options.setProcessComments(true);
    options.setCodePointLimit(Integer.MAX_VALUE);
    for (Event event : new Yaml(options).parse(new StringReader(text))) {
      if (event instanceof CommentEvent comment
          && comment.getCommentType() != CommentType.BLANK_LINE) {
        int line = comment.getStartMark().getLine() + 1;
        Map.Entry<Integer, String> owner =
            comment.getCommentType() == CommentType.IN_LINE
                ? owners.floorEntry(line)
                : owners.ceilingEntry(line);
        String key =
            owners.floorEntry(line) == null ? HEADER : owner == null ? FOOTER : owner.getValue();
        comments.computeIfAbsent(key, k -> new ArrayList<>()).add("#" + comment.getValue());
      }
    }
    return comments;
  }

  private static TreeMap<Integer, String> owners(String text) {
    TreeMap<Integer, String> owners = new TreeMap<>();
    YamlValue.parse("", text, new Faults())
        .entries()
        .forEach(
            (key, value) -> {
              owners.put(value.line(), key.equals("format") ? HEADER : key + ":");
              for (YamlValue item : value.items()) {
                String owner =
                    item.isMap()
                        ? item.map(Expectations.ENTRY_KEYS).text("id")
                        : item.text().orElse("");
                owners.putIfAbsent(item.line(), owner);
                if (item.isMap()) {
                  item.entries().values().forEach(field -> owners.putIfAbsent(field.line(), owner));
                }
              }
            });
    return owners;
  }
}
