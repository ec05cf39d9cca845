package org.dartconformance.internal.adapters.file;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.YamlValue;

/** A command line with placeholders. No shell sees it, so a value never becomes two words. */
final class Words {
  static final String HERE = "here";
  static final String FLAGS = "flags";
  static final String FILES = "files";

  private static final String VARIABLE = "env:";

  /** Doubled braces stand for single ones. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(\\{[A-Za-z][\\w:-]*})}|\\{([A-Za-z][\\w:-]*)}");

  private final List<String> words;

  private Words(List<String> words) {
    this.words = words;
  }

  /** Reads a list of words, in which {@code {here}}, variables and these placeholders may stand. */
  static Words read(YamlValue list, List<String> placeholders) {
    List<YamlValue> items = list.items();
    if (items.isEmpty()) {
      list.fault("the command is empty");
    } else if (items.get(0) == list) {
      list.fault(
          "write the command as a list of words, such as [dart, \"{main}\"]; no shell splits it");
      return new Words(List.of());
    }
    return new Words(items.stream().map(item -> word(item, placeholders)).toList());
  }

  /** One word, checked as {@link #read} checks it. */
  static String word(YamlValue item, List<String> placeholders) {
    String word = item.text().orElse("");
    List<String> known = Stream.concat(placeholders.stream(), Stream.of(HERE)).toList();
    Matcher placeholder = PLACEHOLDER.matcher(word);
    while (placeholder.find()) {
      String name = placeholder.group(2);
      if (name == null || name.startsWith(VARIABLE)) {
        continue;
      }
      if (!known.contains(name)) {
        item.fault(Names.unknown("placeholder", name, known));
      } else if (List.of(FLAGS, FILES).contains(name) && !word.equals(placeholder.group())) {
        item.fault("{" + name + "} stands for several words, so it must be a word of its own");
      }
    }
    if (word.indexOf('\0') >= 0) {
      item.fault("a word cannot hold a NUL character");
    }
    return word;
  }

  boolean has(String placeholder) {
    return words.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  List<String> expand(Map<String, List<String>> values) {
    List<String> expanded = new ArrayList<>();
    for (String word : words) {
      Matcher whole = PLACEHOLDER.matcher(word);
      List<String> several =
          whole.matches() && whole.group(2) != null ? values.get(whole.group(2)) : null;
      expanded.addAll(several == null ? List.of(expand(word, values)) : several);
    }
    return expanded;
  }

  static String expand(String word, Map<String, List<String>> values) {
    return PLACEHOLDER
        .matcher(word)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(2) == null ? match.group(1) : valueOf(match.group(2), values)));
  }

  private static String valueOf(String name, Map<String, List<String>> values) {
    return name.startsWith(VARIABLE)
        ? Objects.toString(System.getenv(name.substring(VARIABLE.length())), "")
        : requireNonNull(values.get(name)).get(0);
  }

  /** The environment variables that a word takes and that are not set. */
  static Stream<String> unsetVariables(String word) {
    return PLACEHOLDER
        .matcher(word)
        .results()
        .map(match -> Objects.toString(match.group(2), ""))
        .filter(name -> name.startsWith(VARIABLE))
        .map(name -> name.substring(VARIABLE.length()))
        .filter(name -> System.getenv(name) == null);
  }
}
