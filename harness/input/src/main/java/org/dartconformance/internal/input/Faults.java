package org.dartconformance.internal.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Collects faults and warnings, so that the user hears of all of them at once. */
public final class Faults {
  /** A file of the wrong kind can have a fault in each of a million lines. */
  private static final int MOST_KEPT = 20_000;

  private final Set<Fault> found = new LinkedHashSet<>();
  private final Set<Fault> warnings = new LinkedHashSet<>();
  private int dropped;

  public void add(String file, int line, String cause) {
    add(new Fault(file, line, cause));
  }

  private void add(Fault fault) {
    if (found.size() < MOST_KEPT) {
      found.add(fault);
    } else {
      dropped++;
    }
  }

  /** Records input that is valid, but probably not what its writer meant. */
  public void warn(String file, int line, String cause) {
    warnings.add(new Fault(file, line, cause));
  }

  public void addAll(Faults other) {
    other.found.forEach(this::add);
    dropped += other.dropped;
    warnings.addAll(other.warnings);
  }

  /** Runs a step; if it rejects its input, keeps the faults and gives nothing. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      e.faults().forEach(this::add);
      return Optional.empty();
    }
  }

  /** How many faults there are; warnings do not count. */
  public int count() {
    return found.size() + dropped;
  }

  /** The faults, ordered by file and line, for a caller that goes on in spite of them. */
  public List<Fault> list() {
    return sorted(found);
  }

  /** Ordered by file and line. */
  public List<Fault> warnings() {
    return sorted(warnings);
  }

  /**
   * Throws all faults, ordered by file and line, if there are any. The warnings of their files go
   * with them, because a program that YAML changed is a usual cause of a fault.
   */
  public void throwIfAny() {
    if (found.isEmpty()) {
      return;
    }
    Set<String> files = found.stream().map(Fault::file).collect(Collectors.toSet());
    List<Fault> all = new ArrayList<>(found);
    warnings.stream()
        .filter(warning -> files.contains(warning.file()) && !found.contains(warning))
        .forEach(warning -> all.add(warning.asWarning()));
    List<Fault> listed = new ArrayList<>(sorted(all));
    if (dropped > 0) {
      listed.add(
          0,
          new Fault("", 0, "only the first " + MOST_KEPT + " faults of " + count() + " are kept"));
    }
    throw new BadInputException(listed);
  }

  private static List<Fault> sorted(Collection<Fault> faults) {
    return faults.stream()
        .sorted(Comparator.comparing(Fault::file).thenComparingInt(Fault::line))
        .toList();
  }
}
