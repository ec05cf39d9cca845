package org.dartconformance.internal.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects faults, so that the user hears of all of them at once. */
public final class Faults {
  private final Set<Fault> found = new LinkedHashSet<>();

  public void add(String file, int line, String cause) {
    found.add(new Fault(file, line, cause));
  }

  public void addAll(Faults other) {
    found.addAll(other.found);
  }

  /** Runs a step; if it rejects its input, keeps the faults and gives nothing. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      found.addAll(e.faults());
      return Optional.empty();
    }
  }

  public int count() {
    return found.size();
  }

  /** Throws all faults, ordered by file and line, if there are any. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new BadInputException(
          found.stream()
              .sorted(Comparator.comparing(Fault::file).thenComparingInt(Fault::line))
              .toList());
    }
  }
}
