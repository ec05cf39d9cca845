package org.dartconformance.internal.core.gate;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** Brings expectations into line with a run, and keeps what the run says nothing about. */
public final class Blessing {
  private Blessing() {}

  /** The expectations under which the run passes the gate. */
  public static Expectations of(Expectations old, Results results) {
    Results.Run run = results.run();
    if (run == null || !results.finished()) {
      throw new BadInputException("the results are incomplete; run to the end before you bless");
    } else if (run.forced()) {
      throw new BadInputException(
          "the results come from --force, which ignores the flags that an implementation lacks; run without it");
    }
    List<CaseResult> all = results.results().stream().flatMap(r -> r.andTwin().stream()).toList();
    Set<String> flags = new TreeSet<>(old.unsupportedFlags());
    all.forEach(result -> flags.addAll(result.needs()));
    flags.removeAll(results.implementation().flags());

    boolean everything = run.wholeSuite() && run.shard() == null;
    Map<String, Known> known = new TreeMap<>(everything ? Map.of() : old.known());
    Gate flagsAlone = new Gate(new Expectations(flags, Map.of()));
    for (CaseResult result : all) {
      Known before = old.known().get(result.id());
      known.remove(result.id());
      if (before != null && before.allows(result)) {
        known.put(result.id(), before);
      } else if (flagsAlone.compare(result).isPresent()) {
        known.put(result.id(), entryFor(result, before));
      }
    }
    return new Expectations(flags, known);
  }

  private static Known entryFor(CaseResult result, @Nullable Known before) {
    Set<Outcome> outcomes = EnumSet.of(result.outcome());
    outcomes.addAll(result.flaky());
    String reason =
        before != null && before.explained()
            ? before.reason()
            : Known.UNEXPLAINED + " " + symptom(result);
    return new Known(result.id(), outcomes, result.mismatchTypes(), reason, 0);
  }

  private static String symptom(CaseResult result) {
    Observed observed = result.observed();
    String symptom =
        result.mismatches().isEmpty()
            ? Objects.toString(observed == null ? null : observed.detail(), "")
            : result.mismatches().get(0).toString();
    return symptom
        .lines()
        .filter(line -> !line.isBlank())
        .findFirst()
        .orElse(result.outcome().toString())
        .strip();
  }
}
