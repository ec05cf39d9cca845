package org.dartconformance.internal.core.suite;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/** Reads what points outside the suite: addresses, bug reports and disputes. */
final class Upstream {
  private static final Pattern URL = Pattern.compile("https?://\\S+");
  private static final Pattern BUG =
      Pattern.compile("[A-Za-z0-9][A-Za-z0-9-]*/(?!\\.{1,2}#)[\\w.-]+#[1-9][0-9]{0,8}");

  private Upstream() {}

  /** The map's required {@code url}; {@code owner} names the map in a fault, as in "a link". */
  static String url(YamlMap map, String owner) {
    YamlValue value = map.required("url").orElse(null);
    String url = value == null ? null : value.text().map(String::strip).orElse(null);
    if (value != null && url != null && !URL.matcher(url).matches()) {
      value.fault(owner + "'s url must start with https:// or http:// and hold no space");
    }
    return url == null ? "" : url;
  }

  static List<String> bugs(YamlMap map) {
    Set<String> bugs = new LinkedHashSet<>();
    for (YamlValue item : map.items("bugs")) {
      String bug = item.text().map(String::strip).orElse(null);
      if (bug != null && BUG.matcher(bug).matches()) {
        bugs.add(bug);
      } else if (bug != null) {
        item.fault(
            "the bug '" + bug + "' must be OWNER/REPOSITORY#NUMBER, such as dart-lang/sdk#61954");
      }
    }
    return List.copyOf(bugs);
  }

  static @Nullable Dispute dispute(YamlMap map) {
    YamlValue value = map.optional("disputed").orElse(null);
    if (value == null) {
      return null;
    } else if (!value.isMap()) {
      value.fault("'disputed' must be a map with 'text' and 'url'");
      return null;
    }
    YamlMap dispute = value.map("text", "url");
    String text = dispute.required("text").flatMap(YamlValue::text).map(String::strip).orElse(null);
    if (text != null && text.isEmpty()) {
      value.fault("a dispute's 'text' is blank; it says what is disputed");
    }
    return new Dispute(text == null ? "" : text, url(dispute, "a dispute"));
  }
}
