package org.dartconformance.internal.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.internal.core.run.Scope;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/**
 * A {@code forms.yaml}. The one in {@code cases/} has only the exclusions of the whole language.
 *
 * @param subjects for each measured half of the feature's cases, the uses that its rules decide
 */
record FormsFile(Map<Scope, Subject> subjects, List<Exclusion> exclusions) {
  private static final String IMPOSSIBLE = "impossible";
  private static final String NEVER_REJECTED = "never-rejected";

  static List<Exclusion> readShared(Path file, Faults faults) {
    return YamlValue.read(file, faults)
        .map(document -> exclusionsOf(document.map(IMPOSSIBLE, NEVER_REJECTED)))
        .orElse(List.of());
  }

  static Optional<FormsFile> read(Path file, Faults faults) {
    return YamlValue.read(file, faults)
        .map(document -> document.map("uses", IMPOSSIBLE, NEVER_REJECTED))
        .map(FormsFile::of);
  }

  private static FormsFile of(YamlMap map) {
    Map<Scope, Subject> subjects = new EnumMap<>(Scope.class);
    map.required("uses")
        .ifPresent(
            uses -> {
              YamlMap halves = uses.map(Scope.SHIPPED.toString(), Scope.PROPOSED.toString());
              if (uses.isMap() && uses.entries().isEmpty()) {
                uses.fault("'uses' is empty; give 'shipped', 'proposed' or both");
              }
              for (Scope scope : Scope.values()) {
                halves
                    .optional(scope.toString())
                    .flatMap(name -> name.constant("kind of use", Subject.class))
                    .ifPresent(subject -> subjects.put(scope, subject));
              }
            });
    return new FormsFile(subjects, exclusionsOf(map));
  }

  private static Set<Scope> scopesOf(YamlMap map) {
    return map.optional("scope")
        .flatMap(value -> value.constant("scope", Scope.class))
        .map(EnumSet::of)
        .orElse(EnumSet.allOf(Scope.class));
  }

  private static List<Exclusion> exclusionsOf(YamlMap map) {
    List<Exclusion> exclusions = new ArrayList<>();
    map.items(IMPOSSIBLE).forEach(entry -> exclusionOf(entry, false).ifPresent(exclusions::add));
    map.items(NEVER_REJECTED).forEach(entry -> exclusionOf(entry, true).ifPresent(exclusions::add));
    return exclusions;
  }

  private static Optional<Exclusion> exclusionOf(YamlValue entry, boolean rejected) {
    List<String> keys = new ArrayList<>(List.of("reason", "scope"));
    Arrays.stream(Axis.values()).forEach(axis -> keys.add(axis.toString()));
    YamlMap map = entry.map(keys);
    map.required("reason")
        .filter(reason -> reason.text().filter(String::isBlank).isPresent())
        .ifPresent(reason -> reason.fault("the reason is empty"));
    Map<Axis, Set<Form>> forms = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      map.optional(axis.toString()).ifPresent(value -> forms.put(axis, formsOf(axis, value)));
    }
    if (forms.isEmpty()) {
      entry.fault("the exclusion names no form; give at least one axis, such as 'member'");
      return Optional.empty();
    }
    return Optional.of(new Exclusion(rejected, forms, scopesOf(map), entry));
  }

  /** A list of forms, or {@code not:} and a list, which stands for the axis's other forms. */
  private static Set<Form> formsOf(Axis axis, YamlValue value) {
    Set<Form> forms = EnumSet.noneOf(Form.class);
    if (value.isMap()) {
      forms.addAll(axis.forms());
      value.map("not").required("not").ifPresent(kept -> forms.removeAll(formsOf(axis, kept)));
      return forms;
    }
    List<String> known = axis.forms().stream().map(Form::toString).toList();
    for (YamlValue item : nonEmptyItems(value)) {
      item.oneOf(axis.toString(), known)
          .ifPresent(name -> forms.add(axis.forms().get(known.indexOf(name))));
    }
    return forms;
  }

  private static List<YamlValue> nonEmptyItems(YamlValue list) {
    List<YamlValue> items = list.items();
    if (items.isEmpty()) {
      list.fault("the list is empty");
    }
    return items;
  }
}
