package org.dartconformance.internal.forms;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a case can reach: a pair of forms in a valid use, or one or two forms in a rejected one. */
record Target(boolean rejected, Form first, @Nullable Form second) implements Comparable<Target> {
  private static final Comparator<Target> ORDER =
      Comparator.comparing(Target::rejected)
          .thenComparing(Target::first)
          .thenComparing(Target::second, Comparator.nullsFirst(Comparator.naturalOrder()));

  /**
   * The targets that a use with these forms reaches. A rejected use reaches each form alone, and
   * its declaration paired with its member.
   */
  static void forEach(Set<Form> forms, boolean rejected, Consumer<Target> action) {
    for (Form first : forms) {
      if (rejected) {
        action.accept(new Target(true, first, null));
      }
      for (Form second : forms) {
        boolean counts =
            rejected
                ? first.axis() == Axis.DECLARATION && second.axis() == Axis.MEMBER
                : first.axis().compareTo(second.axis()) < 0;
        if (counts) {
          action.accept(new Target(rejected, first, second));
        }
      }
    }
  }

  Set<Form> forms() {
    return second == null ? EnumSet.of(first) : EnumSet.of(first, second);
  }

  @Override
  public int compareTo(Target other) {
    return ORDER.compare(this, other);
  }
}
