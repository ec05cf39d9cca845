package org.dartconformance.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the targets that exclusions leave. A pair is possible if some choice of one form on each
 * axis contains it and is not excluded, so a consequence of two exclusions needs no entry.
 *
 * <p>The search visits many thousands of choices, so it holds a set of forms as the bits of a long.
 */
final class PossibleTargets {
  private static final List<List<Form>> AXES =
      Arrays.stream(Axis.values()).map(Axis::forms).toList();

  /** For each form, the exclusions that name it, each as one set of forms for each of its axes. */
  private final Map<Form, List<long[]>> exclusionsNaming = new EnumMap<>(Form.class);

  /** By a form's ordinal, the forms that can occur together with it. */
  private final long[] partners = new long[Form.values().length];

  private PossibleTargets(List<Exclusion> neverValid) {
    for (Exclusion exclusion : neverValid) {
      long[] axes =
          exclusion.forms().values().stream().mapToLong(PossibleTargets::bitsOf).toArray();
      exclusion.forms().values().stream()
          .flatMap(Set::stream)
          .forEach(
              form -> exclusionsNaming.computeIfAbsent(form, key -> new ArrayList<>()).add(axes));
    }
  }

  static Set<Target> under(List<Exclusion> exclusions) {
    PossibleTargets search =
        new PossibleTargets(exclusions.stream().filter(each -> !each.rejected()).toList());
    search.choose(0, 0);
    Set<Target> targets = new HashSet<>();
    for (Form first : Form.values()) {
      for (Form second : Form.values()) {
        if ((search.partners[first.ordinal()] & bitOf(second)) != 0) {
          Target.forEach(EnumSet.of(first, second), false, targets::add);
          // What can be valid can be wrong too, unless it is listed as never rejected.
          Target.forEach(EnumSet.of(first, second), true, targets::add);
        }
      }
    }
    for (Exclusion exclusion : exclusions) {
      if (exclusion.rejected()) {
        targets.removeIf(each -> each.rejected() && exclusion.covers(each.forms()));
      }
    }
    return targets;
  }

  /** Returns the forms of all the whole choices that extend {@code chosen}. */
  private long choose(int axis, long chosen) {
    if (axis == AXES.size()) {
      return chosen;
    }
    long found = 0;
    for (Form form : AXES.get(axis)) {
      long extended = chosen | bitOf(form);
      if (!isExcluded(form, extended)) {
        long withForm = choose(axis + 1, extended);
        partners[form.ordinal()] |= withForm;
        found |= withForm;
      }
    }
    return found;
  }

  private boolean isExcluded(Form added, long chosen) {
    for (long[] axes : exclusionsNaming.getOrDefault(added, List.of())) {
      boolean covers = true;
      for (long alternatives : axes) {
        covers &= (alternatives & chosen) != 0;
      }
      if (covers) {
        return true;
      }
    }
    return false;
  }

  private static long bitsOf(Set<Form> forms) {
    return forms.stream().mapToLong(PossibleTargets::bitOf).sum();
  }

  private static long bitOf(Form form) {
    return 1L << form.ordinal();
  }
}
