package org.dartconformance.internal.core.suite;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.model.Phase;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.Names;

/** The names that cases may use: features with their rules and flags, and diagnostic kinds. */
public record Vocabulary(
    List<Feature> features, Map<String, Flag> flags, Map<String, Phase> kinds) {

  Optional<Feature> feature(String id) {
    return features.stream().filter(feature -> feature.id().equals(id)).findFirst();
  }

  /** Why the flags cannot be on together, if two of them contradict each other. */
  public Optional<String> conflictAmong(Collection<String> names) {
    for (String name : names) {
      Flag flag = flags.get(name);
      for (String other : flag == null ? List.<String>of() : flag.conflicts()) {
        if (names.contains(other)) {
          return Optional.of("the flags '" + name + "' and '" + other + "' contradict each other");
        }
      }
    }
    return Optional.empty();
  }

  /** Refuses flags from the command line that are unknown or contradict each other. */
  public void checkFlags(Collection<String> names) {
    Faults faults = new Faults();
    names.stream()
        .filter(name -> !flags.containsKey(name))
        .forEach(name -> faults.add("", 0, Names.unknown("flag", name, flags.keySet())));
    conflictAmong(names).ifPresent(conflict -> faults.add("", 0, conflict));
    faults.throwIfAny();
  }

  boolean shipped(String flag) {
    Flag known = flags.get(flag);
    return known != null && known.status() == Flag.Status.SHIPPED;
  }

  boolean available(String flag) {
    Flag known = flags.get(flag);
    return known != null && known.available();
  }
}
