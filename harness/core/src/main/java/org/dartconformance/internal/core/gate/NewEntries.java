package org.dartconformance.internal.core.gate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.jspecify.annotations.Nullable;

/** The entries that {@code bless} adds. Cases with the same symptom share one, and so a reason. */
final class NewEntries {
  private static final String EARLIER = " The reason for the earlier outcome: ";

  /** Quoted text, places and numbers: what tells two cases with one cause apart. */
  private static final Pattern PARTICULARS =
      Pattern.compile("\"[^\"]*\"|(?<!\\w)'[^']*'|`[^`]*`|\\S+:\\d[\\d-]*(?: or [\\d-]+)*|\\d+");

  private record Failure(Set<Outcome> outcomes, List<Mismatch.Type> mismatches, String earlier) {}

  private record Symptom(Failure failure, String pattern) {}

  /**
   * The cases of one new entry.
   *
   * @param line that of the entry that it replaces, whose comments it inherits; else 0
   */
  private record Group(Failure failure, String symptom, int line, List<IdPattern> ids) {}

  private final Map<Symptom, Group> groups = new LinkedHashMap<>();
  private final Map<String, Group> byCase = new HashMap<>();

  /** Adds a result; {@code before} is the entry that was wrong about it. Twins come second. */
  void add(CaseResult result, @Nullable Known before) {
    Set<Outcome> outcomes = EnumSet.of(result.outcome());
    outcomes.addAll(result.flaky());
    Failure failure = new Failure(outcomes, result.mismatchTypes(), earlierReason(before));
    Group group = byCase.get(TestCase.withoutTwin(result.id()));
    if (group == null || !group.failure().equals(failure)) {
      String symptom = symptom(result);
      boolean replaces = before != null && before.ids().equals(List.of(new IdPattern(result.id())));
      int line = before != null && replaces ? before.line() : 0;
      group =
          groups.computeIfAbsent(
              new Symptom(failure, PARTICULARS.matcher(whatHappened(symptom)).replaceAll("_")),
              key -> new Group(failure, symptom, line, new ArrayList<>()));
    }
    group.ids().add(new IdPattern(result.id()));
    byCase.put(result.id(), group);
  }

  /** A reason explains the outcome that it was written for, so it is only quoted from then on. */
  private static String earlierReason(@Nullable Known before) {
    if (before == null) {
      return "";
    } else if (before.explained()) {
      return EARLIER + before.reason();
    }
    int quoted = before.reason().indexOf(EARLIER);
    return quoted < 0 ? "" : before.reason().substring(quoted);
  }

  /** Leaves out what the case expected, where the text says what came in its place. */
  private static String whatHappened(String symptom) {
    return symptom.substring(Math.max(0, symptom.indexOf(", but got ")));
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

  /** The kept entries in their order. A new one goes where it stood before, or else by its id. */
  List<Known> placedAmong(List<Known> kept) {
    List<Known> entries = new ArrayList<>(kept);
    for (Group group : groups.values()) {
      Known entry = entryOf(group);
      int index = entries.size();
      while (index > 0 && standsBefore(entry, entries.get(index - 1))) {
        index--;
      }
      entries.add(index, entry);
    }
    return entries;
  }

  private static boolean standsBefore(Known entry, Known other) {
    return entry.line() > 0 && other.line() > 0
        ? entry.line() < other.line()
        : entry.name().compareTo(other.name()) < 0;
  }

  private static Known entryOf(Group group) {
    Failure failure = group.failure();
    String reason =
        Known.UNEXPLAINED
            + " "
            + group.symptom()
            + (group.ids().size() > 1 ? " (in the first case)" : "")
            + (failure.earlier().isEmpty() ? "" : "." + failure.earlier());
    return new Known(
        group.ids(),
        List.of(),
        List.of(),
        failure.outcomes(),
        failure.mismatches(),
        reason,
        group.line());
  }
}
