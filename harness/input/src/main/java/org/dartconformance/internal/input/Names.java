package org.dartconformance.internal.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** How names are spelled in files and on the command line, and what a misspelled one may mean. */
public final class Names {
  private static final int MOST_LISTED = 14;

  private Names() {}

  /** {@code WRONG_OUTPUT} as {@code wrong-output}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that {@link #of} spells so. */
  public static <E extends Enum<E>> E parse(Class<E> type, String what, String name) {
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
    if (!known.contains(name)) {
      throw new BadInputException(unknown(what, name, known));
    }
    return type.getEnumConstants()[known.indexOf(name)];
  }

  /** The complaint about an unknown name, with the nearest known one or else the choices. */
  public static String unknown(String what, String name, Collection<String> known) {
    String complaint = "unknown " + what + " '" + name + "'";
    Optional<String> nearest = nearest(name, known);
    if (nearest.isPresent()) {
      return complaint + "; did you mean '" + nearest.get() + "'?";
    }
    return known.isEmpty() || known.size() > MOST_LISTED
        ? complaint
        : complaint + "; expected one of: " + String.join(", ", new TreeSet<>(known));
  }

  private static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : new TreeSet<>(known)) {
      if (typed.length() > 2 * candidate.length() + 8) {
        continue;
      }
      int distance = distance(typed, candidate);
      boolean related = typed.length() > 3 && candidate.contains(typed);
      if (distance < least && (related || distance <= Math.max(2, typed.length() / 3))) {
        best = candidate;
        least = distance;
      }
    }
    return Optional.ofNullable(best);
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
