package org.dartconformance.internal.forms;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.Scope;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.reference.analysis.Platform;

/** Measures the features that have a {@code forms.yaml}, and checks their exclusions. */
public final class FormsMeasure {
  private final Platform platform = Platform.builtIn();
  private final Suite suite;
  private final Faults faults;
  private final List<Exclusion> shared;

  /** Starts a measure that reports faulty exclusions to {@code faults}. */
  public FormsMeasure(Suite suite, Faults faults) {
    this.suite = suite;
    this.faults = faults;
    Path file = suite.home().cases().resolve(Home.FORMS_FILE);
    shared = Files.exists(file) ? FormsFile.readShared(file, faults) : List.of();
  }

  public boolean isMeasured(String feature) {
    return Files.exists(fileOf(feature));
  }

  private Path fileOf(String feature) {
    return suite.home().cases().resolve(feature).resolve(Home.FORMS_FILE);
  }

  /** One result for each measured half of the feature. */
  public List<PairCoverage> of(String feature) {
    int faultsBefore = faults.count();
    FormsFile file = FormsFile.read(fileOf(feature), faults).orElse(null);
    if (file == null || faults.count() > faultsBefore) {
      return List.of();
    }
    List<PairCoverage> results = new ArrayList<>();
    Set<Exclusion> idle = new LinkedHashSet<>(file.exclusions());
    for (Map.Entry<Scope, Subject> half : file.subjects().entrySet()) {
      Scope scope = half.getKey();
      List<TestCase> cases = casesOf(feature, scope);
      List<Exclusion> exclusions =
          Stream.concat(shared.stream(), file.exclusions().stream())
              .filter(exclusion -> exclusion.scopes().contains(scope))
              .toList();
      Set<Target> possible = PossibleTargets.under(exclusions);
      idle.removeIf(each -> exclusions.contains(each) && removesAny(each, exclusions, possible));
      results.add(
          new PairCoverage(
              feature, scope, possible, reachedBy(cases, half.getValue(), exclusions)));
    }
    idle.forEach(each -> each.entry().fault("the exclusion removes no pair that the others leave"));
    return results;
  }

  /** A disputed case counts in no score, so it reaches nothing. */
  private List<TestCase> casesOf(String feature, Scope scope) {
    return suite.cases().stream()
        .filter(each -> each.feature().equals(feature) && Scope.of(each) == scope)
        .filter(each -> each.disputed() == null)
        .toList();
  }

  private static boolean removesAny(
      Exclusion exclusion, List<Exclusion> all, Set<Target> possible) {
    List<Exclusion> others = new ArrayList<>(all);
    others.remove(exclusion);
    return PossibleTargets.under(others).size() > possible.size();
  }

  private Set<Target> reachedBy(List<TestCase> cases, Subject subject, List<Exclusion> exclusions) {
    Set<Target> reached = new HashSet<>();
    Set<Exclusion> unrefuted = new LinkedHashSet<>(exclusions);
    for (TestCase each : cases) {
      for (Sighting sighting : CaseSurvey.of(platform, each.program(), subject)) {
        Target.forEach(sighting.forms(), sighting.rejected(), reached::add);
        unrefuted.removeIf(exclusion -> reportIfReached(exclusion, each, sighting));
      }
    }
    return reached;
  }

  private static boolean reportIfReached(
      Exclusion exclusion, TestCase testCase, Sighting sighting) {
    boolean isReached =
        exclusion.rejected() == sighting.rejected() && exclusion.covers(sighting.forms());
    if (isReached) {
      String place = testCase.id() + " (" + sighting.file() + ":" + sighting.line() + ")";
      exclusion
          .entry()
          .fault("this can occur: " + place + " has a use that is " + sighting.forms());
    }
    return isReached;
  }
}
