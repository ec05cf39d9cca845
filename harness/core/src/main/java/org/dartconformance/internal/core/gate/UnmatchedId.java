package org.dartconformance.internal.core.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.jspecify.annotations.Nullable;

/**
 * An id or pattern of an expectation file that matches no case.
 *
 * @param retirement why its case left the suite; null if the id is stale
 */
public record UnmatchedId(IdPattern id, Known entry, @Nullable String retirement) {

  /** Those of the file, given all the cases that there are. Twins come with their cases. */
  public static List<UnmatchedId> among(
      List<TestCase> cases, Expectations expectations, RetiredIds retired) {
    Map<String, @Nullable TestCase> byId = new HashMap<>();
    for (TestCase each : cases) {
      byId.put(each.id(), each);
      if (each.twin() != null) {
        byId.put(each.twin().id(), each.twin());
      }
    }
    return find(byId, expectations, retired);
  }

  /** The same, given the results of all the cases. */
  public static List<UnmatchedId> amongResults(
      List<CaseResult> results, Expectations expectations, RetiredIds retired) {
    Map<String, @Nullable TestCase> byId = new HashMap<>();
    results.forEach(result -> result.andTwin().forEach(one -> byId.put(one.id(), one.testCase())));
    return find(byId, expectations, retired);
  }

  private static List<UnmatchedId> find(
      Map<String, @Nullable TestCase> cases, Expectations expectations, RetiredIds retired) {
    List<UnmatchedId> unmatched = new ArrayList<>();
    for (Known entry : expectations.known()) {
      Stream.concat(
              entry.ids().stream()
                  .filter(
                      id -> matches(id, cases).noneMatch(one -> entry.isOfKind(cases.get(one)))),
              entry.except().stream().filter(id -> matches(id, cases).findAny().isEmpty()))
          // A pattern that still has cases, of other kinds, is not excused by a retired one.
          .map(
              id ->
                  new UnmatchedId(
                      id,
                      entry,
                      matches(id, cases).findAny().isPresent()
                          ? null
                          : retired.reasonFor(id).orElse(null)))
          .forEach(unmatched::add);
    }
    return unmatched;
  }

  private static Stream<String> matches(IdPattern id, Map<String, @Nullable TestCase> cases) {
    return id.hasWildcard()
        ? cases.keySet().stream().filter(id::matches)
        : Stream.of(id.text()).filter(cases::containsKey);
  }

  /** How it fails the gate, unless its case is retired. */
  public Optional<Difference> difference() {
    return retirement != null
        ? Optional.empty()
        : Optional.of(
            new Difference(
                id.text(),
                Difference.Type.STALE_ENTRY,
                "the entry on line "
                    + entry.line()
                    + " matches no case"
                    + (entry.kinds().isEmpty()
                        ? ""
                        : " of the kind " + String.join(" or ", entry.kinds()))));
  }

  /** What the user is told if its case is retired. */
  public Optional<String> note() {
    return Optional.ofNullable(retirement)
        .map(
            reason ->
                "note: '"
                    + id
                    + "' is retired, so its entry on line "
                    + entry.line()
                    + " can go: "
                    + reason);
  }
}
