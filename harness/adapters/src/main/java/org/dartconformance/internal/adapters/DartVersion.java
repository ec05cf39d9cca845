package org.dartconformance.internal.adapters;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/** A release of Dart. */
public record DartVersion(String text, int major, int minor) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})\\S*");
  private static final Pattern BANNER = Pattern.compile("Dart (?:SDK|VM) version: (\\S+)");

  /** The version in the output of {@code dart --version}. */
  public static Optional<DartVersion> inBanner(String output) {
    Matcher banner = BANNER.matcher(output);
    return banner.find() ? parse(banner.group(1)) : Optional.empty();
  }

  static Optional<DartVersion> parse(String text) {
    Matcher form = FORM.matcher(text);
    return form.matches()
        ? Optional.of(
            new DartVersion(text, Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2))))
        : Optional.empty();
  }

  /** The suite's flags that this release always has on. */
  public Set<String> shippedFlags() {
    return flagsWhere(flag -> reaches(flag.text("since")));
  }

  /** Those of the flags that this release may have as experiments; only a probe can tell. */
  public Set<String> possibleExperiments(Set<String> flags) {
    Set<String> possible = new TreeSet<>(flags);
    // Assertions have an option of their own.
    possible.remove("assertions");
    possible.removeAll(
        flagsWhere(flag -> reaches(flag.text("since")) || !reaches(flag.text("experiment-since"))));
    return possible;
  }

  private static Set<String> flagsWhere(Predicate<YamlMap> test) {
    Map<String, YamlValue> flags = DataFiles.yaml("shipped-flags.yaml", YamlValue::entries);
    flags.values().removeIf(flag -> !test.test(flag.map("since", "experiment-since")));
    return flags.keySet();
  }

  /** Whether this is that release or a later one. */
  public boolean reaches(String release) {
    DartVersion other = parse(release).orElseThrow();
    return major > other.major || (major == other.major && minor >= other.minor);
  }
}
