package org.dartconformance.internal.cli.doctor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.run.Dispatcher;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.Names;

/** Puts the probes to a started implementation, and draws conclusions from their verdicts. */
final class Examination {
  /** A flag counts as working if any of so many of its cases passes. */
  private static final int CASES_PER_FLAG = 3;

  private final Suite suite;
  private final Implementation implementation;
  private final Descriptor descriptor;
  private final Settings settings;

  Examination(Suite suite, Implementation implementation, Settings settings) {
    this.suite = suite;
    this.implementation = implementation;
    this.descriptor = implementation.descriptor();
    this.settings = settings;
  }

  List<Finding> findings() throws StartException, InterruptedException {
    List<Probe> probes =
        Probe.ALL.stream()
            .filter(probe -> probe.level().compareTo(descriptor.level()) <= 0)
            .toList();
    List<CaseResult> verdicts = verdicts(probes.stream().map(Probe::testCase).toList());
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      findings.add(finding(probes.get(i), verdicts.get(i)));
    }
    // Flags say little while the basics are wrong.
    if (findings.stream().noneMatch(finding -> finding.grade() == Finding.Grade.PROBLEM)) {
      findings.addAll(flags());
    }
    restarts().ifPresent(findings::add);
    diagnosis(probes, verdicts).ifPresent(findings::add);
    return findings;
  }

  /** A restart that a failed probe explains is shown with that probe. */
  private Optional<Finding> restarts() {
    List<Restarts> unexplained =
        Restarts.of(implementation.restarts().stream().filter(each -> !each.explained()).toList());
    return unexplained.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Finding(
                Finding.Grade.PROBLEM,
                "keeps running between programs",
                Restarts.text(unexplained).lines().toList()));
  }

  private List<CaseResult> verdicts(List<TestCase> cases)
      throws StartException, InterruptedException {
    Judge judge = new Judge(descriptor.level(), suite.vocabulary().kinds());
    List<Observation> seen =
        Dispatcher.observe(
            implementation, settings, cases.stream().map(TestCase::program).toList());
    return IntStream.range(0, cases.size())
        .mapToObj(i -> judge.judge(cases.get(i), seen.get(i)))
        .toList();
  }

  private static Finding finding(Probe probe, CaseResult verdict) {
    String title = probe.testCase().title();
    if (verdict.outcome() != Outcome.PASS) {
      List<String> details = evidence(verdict);
      details.add(probe.advice());
      return new Finding(Finding.Grade.PROBLEM, title, details);
    } else if (!verdict.kindUnchecked()) {
      return new Finding(Finding.Grade.OK, title, List.of());
    }
    return new Finding(
        Finding.Grade.NOTE,
        title,
        List.of(
            "It maps to no kind: "
                + reported(verdict).stream().map(Diagnostic::message).findFirst().orElse(""),
            "A program that is rejected on the right line for the wrong reason would pass."));
  }

  private static List<String> evidence(CaseResult verdict) {
    List<String> lines = new ArrayList<>();
    verdict.mismatches().forEach(mismatch -> lines.add(mismatch.toString()));
    Optional.ofNullable(verdict.observed())
        .map(Observed::detail)
        .ifPresent(detail -> lines.add(verdict.outcome() + ": " + detail));
    return lines;
  }

  private static List<Diagnostic> reported(CaseResult verdict) {
    return requireNonNull(verdict.observed()).diagnostics();
  }

  /** The one cause that explains many failed probes, if there is one. */
  private static Optional<Finding> diagnosis(List<Probe> probes, List<CaseResult> verdicts) {
    List<CaseResult> valid = new ArrayList<>();
    List<CaseResult> invalid = new ArrayList<>();
    IntStream.range(0, probes.size())
        .forEach(i -> (probes.get(i).negative() ? invalid : valid).add(verdicts.get(i)));
    Predicate<CaseResult> rejected =
        verdict -> reported(verdict).stream().anyMatch(Diagnostic::isError);
    String cause;
    if (verdicts.stream()
        .allMatch(
            verdict -> verdict.outcome() != Outcome.PASS && verdict.outcome() != Outcome.FAIL)) {
      cause = "the adapter gives no usable answer to any program";
    } else if (invalid.stream()
        .allMatch(rejected.negate().and(verdict -> verdict.outcome() == Outcome.FAIL))) {
      cause = "the adapter accepts everything: it reported no error in any invalid program";
    } else if (valid.stream().allMatch(rejected)) {
      cause = "the adapter rejects everything: it reported errors in every valid program";
    } else {
      return Optional.empty();
    }
    return Optional.of(new Finding(Finding.Grade.PROBLEM, cause, List.of()));
  }

  private List<Finding> flags() throws StartException, InterruptedException {
    Set<String> known = suite.vocabulary().flags().keySet();
    Map<String, List<TestCase>> samples = new TreeMap<>();
    descriptor.flags().forEach(flag -> samples.put(flag, sample(flag)));
    Iterator<CaseResult> verdicts =
        verdicts(samples.values().stream().flatMap(List::stream).toList()).iterator();
    List<Finding> findings = new ArrayList<>();
    samples.forEach(
        (flag, sample) -> {
          List<CaseResult> tried = sample.stream().map(each -> verdicts.next()).toList();
          String title = "has the flag " + flag;
          if (!known.contains(flag)) {
            findings.add(
                new Finding(
                    Finding.Grade.NOTE, title, List.of(Names.unknown("flag", flag, known))));
          } else if (tried.isEmpty()) {
            findings.add(
                new Finding(
                    Finding.Grade.NOTE,
                    title,
                    List.of("Its cases need further flags, so none can run.")));
          } else if (tried.stream().anyMatch(verdict -> verdict.outcome() == Outcome.PASS)) {
            findings.add(new Finding(Finding.Grade.OK, title, List.of()));
          } else {
            List<String> details = evidence(tried.get(0));
            details.add(
                0,
                "None of "
                    + tried.size()
                    + " cases that need it passes, such as "
                    + tried.get(0).id()
                    + ":");
            details.add("Check that the flag is turned on, or do not claim it.");
            findings.add(new Finding(Finding.Grade.PROBLEM, title, details));
          }
        });
    return findings;
  }

  /** The shortest cases that the flag decides, valid programs first. */
  private List<TestCase> sample(String flag) {
    return suite.cases().stream()
        .filter(each -> each.needs().contains(flag) && descriptor.flags().containsAll(each.needs()))
        .filter(each -> each.control() == null)
        .sorted(
            Comparator.comparing((TestCase each) -> each.expect().negative())
                .thenComparing(each -> each.needs().size())
                .thenComparing(each -> each.source().length()))
        .limit(CASES_PER_FLAG)
        .toList();
  }
}
