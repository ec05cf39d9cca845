package org.dartconformance.internal.reference;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/** Turns the flags that a program asks for into a language, if they describe one. */
final class Flags {
  /** Pairs of designs that give opposite answers to one question. */
  private static final List<List<Flag>> CONTRADICTIONS =
      List.of(
          List.of(Flag.EXTENSION_WINS, Flag.EXTENSION_CLASH_ERROR),
          List.of(Flag.STATIC_EXTENSIONS, Flag.STATIC_EXTENSION_DECLARATIONS));

  private Flags() {}

  static Features features(Set<String> ids) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (String id : ids) {
      Flag flag = Flag.byId(id);
      if (flag == null) {
        throw new UnsupportedConstruct("the flag " + id);
      }
      flags.add(flag);
    }
    for (List<Flag> pair : CONTRADICTIONS) {
      if (flags.containsAll(pair)) {
        throw new UnsupportedConstruct(
            "the flags "
                + pair.get(0).id()
                + " and "
                + pair.get(1).id()
                + " together: they contradict each other");
      }
    }
    return Features.of(flags);
  }
}
