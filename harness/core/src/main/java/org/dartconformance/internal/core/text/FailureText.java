package org.dartconformance.internal.core.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.LineDiff;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.input.Surrogates;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;

/** Explains one difference from the expectations to the person who has to mend it. */
public final class FailureText {
  private static final int MOST_LINES = 30;
  private static final int MOST_COLUMNS = 300;

  private FailureText() {}

  /**
   * The account of a difference in {@code owner} or its twin. The first line is the heading, and
   * the text is {@link Printable}.
   */
  public static String of(Plan plan, CaseResult owner, Difference difference) {
    RunOptions options = plan.options();
    return of(
        plan,
        owner,
        difference,
        Rerun.command(
            options.impl(),
            options.force(),
            Objects.toString(options.expectations(), null),
            plan.suite().vocabulary().features(),
            owner));
  }

  /** The same, with another way to run the case again. */
  public static String of(Plan plan, CaseResult owner, Difference difference, String rerun) {
    CaseResult result =
        owner.andTwin().stream()
            .filter(each -> each.id().equals(difference.id()))
            .findFirst()
            .orElse(owner);
    TestCase testCase = requireNonNull(result.testCase());
    Observed observed = requireNonNull(result.observed());
    List<Feature> features = plan.suite().vocabulary().features();
    StringBuilder body = new StringBuilder();
    body.append(TextFile.shown(plan.suite().fileOf(testCase))).append(':').append(testCase.line());
    body.append(testCase.title().isEmpty() ? "" : ": " + testCase.title()).append('\n');
    body.append(CaseText.rules(testCase, features)).append(CaseText.upstream(testCase));
    if (result.outcome().failing()) {
      body.append('\n')
          .append(CaseText.program(testCase, observed.diagnostics(), true))
          .append('\n');
    }
    result.mismatches().forEach(mismatch -> body.append(mismatch).append('\n'));
    if (result.mismatchTypes().contains(Mismatch.Type.WRONG_OUTPUT)) {
      body.append(diff(testCase.expect().stdout(), observed.stdout()));
    }
    String detail = observed.detail();
    if (detail != null) {
      body.append(shortened((result.outcome() + ": " + detail).lines().toList()));
    }
    body.append("rerun: ").append(rerun);
    return Printable.of(
        heading(difference) + "\n" + body.toString().indent(2).replaceAll("(?m)^ +$", ""));
  }

  public static String heading(Difference difference) {
    String type = difference.type().name().replace('_', ' ');
    return type + " " + difference.id() + " (" + difference.message() + ")";
  }

  /** A one-line output needs no more than its mismatch says. */
  private static String diff(@Nullable String expected, @Nullable String actual) {
    if (expected == null || actual == null) {
      return "";
    }
    boolean oneLine =
        !Expect.normalise(expected).contains("\n") && !Expect.normalise(actual).contains("\n");
    return oneLine ? "" : shortened(LineDiff.unified(expected, actual)).indent(2);
  }

  private static String shortened(List<String> lines) {
    StringBuilder text = new StringBuilder();
    lines.stream()
        .limit(MOST_LINES)
        .forEach(
            line ->
                text.append(
                        line.length() > MOST_COLUMNS
                            ? Surrogates.prefix(line, MOST_COLUMNS) + "..."
                            : line)
                    .append('\n'));
    return text
        + (lines.size() > MOST_LINES ? "[" + (lines.size() - MOST_LINES) + " more lines]\n" : "");
  }
}
