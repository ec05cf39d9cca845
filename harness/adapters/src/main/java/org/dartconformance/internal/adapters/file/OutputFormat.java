package org.dartconformance.internal.adapters.file;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.adapters.command.DiagnosticPattern;
import org.dartconformance.internal.adapters.command.ExitCodes;
import org.dartconformance.internal.adapters.command.UncaughtPattern;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/** The keys of a template that say how to read the tool's answer. */
final class OutputFormat {
  private static final Pattern GROUP = Pattern.compile("(?<!\\\\)\\(\\?<([A-Za-z][A-Za-z0-9]*)>");
  private static final Pattern NOTHING = Pattern.compile("(?!)");

  private final YamlMap root;
  private final Function<String, @Nullable String> kinds;

  OutputFormat(YamlMap root, Function<String, @Nullable String> kinds) {
    this.root = root;
    this.kinds = kinds;
  }

  ExitCodes exitCodes() {
    Optional<YamlMap> given =
        root.required("exit-codes")
            .map(value -> value.map("ok", "compile-error", "uncaught-error"));
    if (given.isEmpty()) {
      return new ExitCodes(Set.of(), Set.of(), Set.of());
    }
    YamlMap codes = given.get();
    if (codes.items("compile-error").isEmpty()) {
      codes.fault("'compile-error' is missing");
    }
    if (root.has("uncaught") == codes.items("uncaught-error").isEmpty()) {
      codes.fault("'uncaught-error' here and the key 'uncaught' go together; give both or neither");
    }
    return new ExitCodes(
        codes.has("ok") ? numbers(codes, "ok") : Set.of(0),
        numbers(codes, "compile-error"),
        numbers(codes, "uncaught-error"));
  }

  private static Set<Integer> numbers(YamlMap map, String key) {
    return map.items(key).stream()
        .flatMap(item -> item.number().stream())
        .collect(Collectors.toSet());
  }

  DiagnosticPattern diagnostics() {
    Optional<YamlValue> value = root.required("diagnostic");
    Pattern pattern = pattern(value, DiagnosticPattern.GROUPS);
    if (pattern != NOTHING && !groups(pattern).contains("line")) {
      value.orElseThrow().fault("the pattern needs a group for the line, such as (?<line>\\d+)");
    }
    return new DiagnosticPattern(pattern, groups(pattern), kinds);
  }

  UncaughtPattern uncaught() {
    Optional<YamlMap> map = root.optional("uncaught").map(value -> value.map("pattern", "types"));
    Pattern pattern =
        pattern(map.flatMap(each -> each.required("pattern")), UncaughtPattern.GROUPS);
    return new UncaughtPattern(
        pattern,
        groups(pattern),
        map.stream()
            .flatMap(each -> each.items("types").stream())
            .map(OutputFormat::errorType)
            .toList());
  }

  private static UncaughtPattern.ErrorType errorType(YamlValue item) {
    YamlMap row = item.map("is", "patterns");
    row.required("is");
    row.required("patterns");
    return new UncaughtPattern.ErrorType(
        row.texts("is").stream().map(String::strip).toList(),
        row.items("patterns").stream()
            .flatMap(each -> KindMapping.pattern(each).stream())
            .toList());
  }

  /** Here {@code ^} and {@code $} match at every line, and a block's final newline is no part. */
  private static Pattern pattern(Optional<YamlValue> value, List<String> allowedGroups) {
    Optional<Pattern> checked = value.flatMap(KindMapping::pattern);
    if (checked.isEmpty()) {
      return NOTHING;
    }
    Pattern pattern =
        Pattern.compile(
            checked.get().pattern().replaceFirst("(?<!\\\\)\n\\z", ""), Pattern.MULTILINE);
    for (String group : groups(pattern)) {
      if (!allowedGroups.contains(group)) {
        value.orElseThrow().fault(Names.unknown("group", group, allowedGroups));
      }
    }
    if (pattern.matcher("").find()) {
      value.orElseThrow().fault("the pattern matches empty output");
    }
    return pattern;
  }

  private static Set<String> groups(Pattern pattern) {
    return GROUP
        .matcher(pattern.pattern())
        .results()
        .map(group -> group.group(1))
        .collect(Collectors.toSet());
  }
}
