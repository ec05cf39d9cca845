package org.dartconformance.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.Scope;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.forms.FormsMeasure;
import org.dartconformance.internal.forms.PairCoverage;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "forms",
    description = "Measures which pairs of forms the cases of each feature reach.")
public final class FormsCommand extends Subcommand {
  private static final int REQUIRED_PERCENT = 95;
  private static final String ROW = "%-26s %-9s %8s %9s %6s%n";

  @Parameters(
      paramLabel = "FEATURE",
      description = "Measure only these features, and list the pairs that they do not reach.")
  List<String> named = new ArrayList<>();

  @Override
  public Integer call() {
    Suite suite = Suite.load(Home.locate(), List.of());
    List<String> known = suite.cases().stream().map(TestCase::feature).distinct().toList();
    for (String feature : named) {
      if (!known.contains(feature)) {
        throw new BadInputException(Names.unknown("feature", feature, known));
      }
    }
    Faults faults = new Faults();
    FormsMeasure measure = new FormsMeasure(suite, faults);
    List<PairCoverage> results = new ArrayList<>();
    List<String> unmeasured = new ArrayList<>();
    for (String feature : named.isEmpty() ? known : named) {
      if (measure.isMeasured(feature)) {
        results.addAll(measure.of(feature));
      } else {
        unmeasured.add(feature);
      }
    }
    printTable(results);
    if (!unmeasured.isEmpty()) {
      out()
          .println(
              "Not measured, for lack of a "
                  + Home.FORMS_FILE
                  + ": "
                  + String.join(", ", unmeasured));
    }
    results.stream().filter(each -> !named.isEmpty() || fallsShort(each)).forEach(this::printGaps);
    out().flush();
    faults.throwIfAny();
    if (results.stream().noneMatch(FormsCommand::fallsShort)) {
      return ExitCode.OK;
    }
    out()
        .printf(
            Locale.ROOT,
            "%nThe shipped cases of a feature must reach %d%% of its pairs.%n",
            REQUIRED_PERCENT);
    return ExitCode.GATE_FAILS;
  }

  private static boolean fallsShort(PairCoverage coverage) {
    return coverage.scope() == Scope.SHIPPED && coverage.percent() < REQUIRED_PERCENT;
  }

  private void printTable(List<PairCoverage> results) {
    out().printf(Locale.ROOT, ROW, "feature", "scope", "reached", "possible", "share");
    for (PairCoverage each : results) {
      out()
          .printf(
              Locale.ROOT,
              ROW,
              each.feature(),
              each.scope(),
              each.reached(),
              each.possible(),
              each.percent() + "%");
    }
  }

  private void printGaps(PairCoverage coverage) {
    List<String> lines = coverage.gapLines();
    if (!lines.isEmpty()) {
      out().printf(Locale.ROOT, "%nNot reached in %s, %s:%n", coverage.feature(), coverage.scope());
      lines.forEach(line -> out().println("  " + line));
    }
  }
}
