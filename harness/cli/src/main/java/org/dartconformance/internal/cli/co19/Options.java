package org.dartconformance.internal.cli.co19;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments by which a test instructs the SDK's test runner. */
final class Options {
  private static final Pattern OPTION =
      Pattern.compile(
          "// *(SharedOptions|VMOptions|DartOptions|Requirements|Environment|Packages"
              + "|OtherResources|SharedObjects) *=(.*)");
  private static final Pattern MULTITEST =
      Pattern.compile("//[#/] *\\w+ *: *(ok|continued|[a-z -]*(error|warning))\\b");
  private static final Pattern OUTCOME_TAG =
      Pattern.compile("@(compile-error|syntax-error|runtime-error|static-warning)\\b");
  private static final String EXPERIMENT = "--enable-experiment=";

  /** Experiments that are part of Dart 3.13 and have no flag in the suite. */
  private static final Pattern SHIPPED =
      Pattern.compile(
          "class-modifiers|constant-update-2018|constructor-tearoffs|control-flow-collections"
              + "|digit-separators|enhanced-enums|extension-methods|generic-metadata"
              + "|getter-setter-error|inference-update-[123]|inference-using-bounds"
              + "|named-arguments-anywhere|non-nullable|nonfunction-type-aliases"
              + "|null-aware-elements|patterns|records|sealed-class|set-literals"
              + "|sound-flow-analysis|spread-collections|super-parameters|triple-shift"
              + "|unnamed-libraries|wildcard-variables");

  private static final Set<String> MET_REQUIREMENTS = Set.of("nnbd", "nnbd-strong");

  private final Set<String> knownFlags;

  Options(Set<String> knownFlags) {
    this.knownFlags = Set.copyOf(knownFlags);
  }

  /** The suite's flags that the test needs. */
  SortedSet<String> needs(String name, String text) throws Inexpressible {
    SortedSet<String> needs = new TreeSet<>();
    List<String> lines = text.lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1).strip();
      Matcher option = OPTION.matcher(line);
      Matcher tag = OUTCOME_TAG.matcher(line);
      if (MULTITEST.matcher(line).find()) {
        throw new Inexpressible(name, number, "it is a multitest, which is several programs");
      } else if (tag.find()) {
        throw new Inexpressible(name, number, tag.group() + " names no place or type of error");
      } else if (option.matches()) {
        for (String value : option.group(2).strip().split("\\s+")) {
          needs.addAll(flags(option.group(1), value, name, number));
        }
      }
    }
    return needs;
  }

  private Set<String> flags(String option, String value, String name, int line)
      throws Inexpressible {
    if (value.isEmpty() || (option.equals("Requirements") && MET_REQUIREMENTS.contains(value))) {
      return Set.of();
    } else if (!option.equals("SharedOptions") || !value.startsWith(EXPERIMENT)) {
      throw new Inexpressible(name, line, "a case cannot ask for " + option + "=" + value);
    }
    Set<String> flags = new TreeSet<>();
    for (String experiment : value.substring(EXPERIMENT.length()).split(",")) {
      String flag = experiment.equals("inline-class") ? "extension-types" : experiment;
      if (knownFlags.contains(flag)) {
        flags.add(flag);
      } else if (!SHIPPED.matcher(experiment).matches()) {
        throw new Inexpressible(name, line, "the suite has no flag for experiment " + experiment);
      }
    }
    return flags;
  }
}
