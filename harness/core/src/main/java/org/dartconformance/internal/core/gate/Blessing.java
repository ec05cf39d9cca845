package org.dartconformance.internal.core.gate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.BadInputException;

/** Brings expectations into line with a run, and keeps what the run says nothing about. */
public final class Blessing {
  private final Expectations old;
  private final Results results;
  private final List<CaseResult> all;
  private final NewEntries added = new NewEntries();
  private final Set<IdPattern> removed = new HashSet<>();
  private final Map<Known, Set<IdPattern>> unmatched = new IdentityHashMap<>();
  private final Map<Known, List<IdPattern>> excepted = new IdentityHashMap<>();
  private final List<String> changes = new ArrayList<>();
  private Expectations blessed;

  private Blessing(Expectations old, Results results) {
    this.old = old;
    this.results = results;
    this.all = results.results().stream().flatMap(result -> result.andTwin().stream()).toList();
    this.blessed = old;
  }

  /** Works out the expectations under which the run passes the gate. */
  public static Blessing of(Expectations old, Results results) {
    Results.Run run = results.run();
    if (run == null || !results.finished()) {
      throw new BadInputException("the results are incomplete; run to the end before you bless");
    } else if (run.forced()) {
      throw new BadInputException(
          "the results come from --force, which ignores the flags that an implementation lacks; run without it");
    }
    Blessing blessing = new Blessing(old, results);
    blessing.blessFlags();
    blessing.blessEntries(run.wholeSuite() && run.shard() == null);
    return blessing;
  }

  public Expectations expectations() {
    return blessed;
  }

  /** A line for each change, such as "added variance/cast". */
  public List<String> changes() {
    return changes;
  }

  private void blessFlags() {
    Set<String> claimed = Set.copyOf(results.implementation().flags());
    Set<String> supported = old.supportedFlags();
    Set<String> flags = new TreeSet<>(supported == null ? old.unsupportedFlags() : supported);
    all.forEach(result -> flags.addAll(result.needs()));
    flags.stream()
        .filter(flag -> old.lacks(flag) == claimed.contains(flag))
        .forEach(
            flag -> changes.add((claimed.contains(flag) ? "supported " : "unsupported ") + flag));
    if (supported == null) {
      flags.removeAll(claimed);
      blessed = new Expectations(flags, null, old.known());
    } else {
      flags.retainAll(claimed);
      blessed = new Expectations(Set.of(), flags, old.known());
    }
  }

  private void blessEntries(boolean everyCaseRan) {
    Gate gate = new Gate(blessed);
    all.stream().filter(result -> gate.compare(result).isPresent()).forEach(one -> mend(one, gate));
    if (everyCaseRan) {
      UnmatchedId.amongResults(results.results(), old, RetiredIds.NONE)
          .forEach(each -> dropUnmatched(each.entry(), each.id()));
    } else {
      dropWhatTheRunFoundStale();
    }
    List<Known> kept = new ArrayList<>();
    old.known().forEach(entry -> narrowed(entry, everyCaseRan).ifPresent(kept::add));
    blessed =
        new Expectations(
            blessed.unsupportedFlags(), blessed.supportedFlags(), added.placedAmong(kept));
  }

  /** Takes the case out of each entry that is wrong about it, and adds one if it needs one. */
  private void mend(CaseResult result, Gate gate) {
    IdPattern id = new IdPattern(result.id());
    Optional<Known> before = gate.entryFor(result);
    gate.exactEntry(result).ifPresent(entry -> removed.add(id));
    for (Known entry : gate.patternEntries(result)) {
      if (entry.allows(result)) {
        changes.add("removed " + id + ", which a pattern covers");
        return;
      }
      excepted.computeIfAbsent(entry, key -> new ArrayList<>()).add(id);
    }
    if (gate.implied(result).allows(result)) {
      changes.add("removed " + id);
    } else {
      removed.add(id);
      added.add(result, before.orElse(null));
      changes.add((before.isPresent() ? "changed " : "added ") + id);
    }
  }

  private void dropWhatTheRunFoundStale() {
    Set<String> stale =
        results.differences().stream()
            .filter(difference -> difference.type() == Difference.Type.STALE_ENTRY)
            .map(Difference::id)
            .collect(Collectors.toSet());
    UnmatchedId.amongResults(results.results(), old, RetiredIds.NONE).stream()
        .filter(each -> stale.contains(each.id().text()))
        .forEach(each -> dropUnmatched(each.entry(), each.id()));
  }

  private void dropUnmatched(Known entry, IdPattern id) {
    unmatched.computeIfAbsent(entry, key -> new HashSet<>()).add(id);
    changes.add("removed " + id + ", which matches no case");
  }

  /** What is left of an old entry. */
  private Optional<Known> narrowed(Known entry, boolean everyCaseRan) {
    Set<IdPattern> gone = unmatched.getOrDefault(entry, Set.of());
    List<IdPattern> except =
        Stream.concat(entry.except().stream(), excepted.getOrDefault(entry, List.of()).stream())
            .filter(id -> !gone.contains(id))
            .toList();
    Known withExceptions = entry.withIds(entry.ids(), except);
    List<IdPattern> ids =
        entry.ids().stream()
            .filter(id -> !gone.contains(id) && !removed.contains(id))
            .filter(id -> !everyCaseRan || !id.hasWildcard() || coversAny(withExceptions, id))
            .toList();
    return ids.isEmpty() ? Optional.empty() : Optional.of(entry.withIds(ids, except));
  }

  private boolean coversAny(Known entry, IdPattern pattern) {
    return all.stream()
        .anyMatch(one -> pattern.matches(one.id()) && entry.admits(one.id(), one.testCase()));
  }
}
