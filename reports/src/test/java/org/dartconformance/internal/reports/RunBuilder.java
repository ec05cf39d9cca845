package org.dartconformance.internal.reports;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;

/** A finished run of a suite that holds just its results, until told otherwise. */
final class RunBuilder {
  private final String name;
  private final List<CaseResult> results;
  private final Map<String, Results.Size> sizes = new TreeMap<>();
  private List<Feature> features;
  private List<Difference> differences = List.of();
  private Level level = Level.RUN;
  private String started = Fixtures.STARTED;
  private String revision = "r1";
  private boolean complete = true;
  private boolean wholeSuite = true;
  private boolean forced;
  private List<Restarts> restarts = List.of();

  RunBuilder(String name, List<CaseResult> results) {
    this.name = name;
    this.results = results;
    for (CaseResult result : results) {
      sizes.merge(
          result.feature(),
          Results.Size.of(result.testCase().proposal(), result.disputed() ? 0 : 1),
          Results.Size::plus);
    }
    features = sizes.keySet().stream().map(id -> Fixtures.feature(id, "Feature " + id)).toList();
  }

  RunBuilder features(Feature... described) {
    features = List.of(described);
    return this;
  }

  RunBuilder size(String feature, int shipped, int proposed) {
    sizes.put(feature, new Results.Size(shipped, proposed));
    return this;
  }

  RunBuilder differences(Difference... found) {
    differences = List.of(found);
    return this;
  }

  RunBuilder level(Level judged) {
    level = judged;
    return this;
  }

  RunBuilder started(String instant) {
    started = instant;
    return this;
  }

  RunBuilder revision(String digest) {
    revision = digest;
    return this;
  }

  RunBuilder incomplete() {
    complete = false;
    return this;
  }

  RunBuilder filtered() {
    wholeSuite = false;
    return this;
  }

  RunBuilder restarts(Restarts... groups) {
    restarts = List.of(groups);
    return this;
  }

  RunBuilder forced() {
    forced = true;
    return this;
  }

  Results build() {
    return new Results(
        Results.FORMAT,
        new Results.Tested(name, "1.2.3", level, List.of()),
        complete,
        new Results.Run(
            started,
            1500,
            name,
            Isolation.BATCH,
            forced,
            results.size(),
            "s",
            wholeSuite,
            null,
            false,
            restarts),
        new Results.SuiteInfo(revision, features, sizes, null),
        new Results.GateInfo(differences.isEmpty(), null, differences),
        results);
  }
}
