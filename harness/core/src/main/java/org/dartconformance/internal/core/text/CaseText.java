package org.dartconformance.internal.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.ExpectedDiagnostic;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.Names;

/** Shows a case: its rules, and its program with places marked. */
public final class CaseText {
  private static final int WHOLE_FILE_LINES = 40;
  private static final int CONTEXT_LINES = 3;

  /** A remark under a line; {@code column} counts from 1, and is 0 for the whole line. */
  private record Mark(String file, int line, int column, int width, String text) {}

  private CaseText() {}

  /** Each rule of the case, with its upstream address if it has one. */
  public static String rules(TestCase testCase, List<Feature> features) {
    StringBuilder text = new StringBuilder();
    for (String name : testCase.rules()) {
      Optional<Rule> rule = Rule.find(features, testCase.feature(), name);
      text.append("rule ")
          .append(name)
          .append(rule.map(r -> (r.ours() ? " (ours): " : ": ") + r.text()).orElse(""))
          .append('\n');
      rule.map(Rule::url).ifPresent(url -> text.append("  ").append(url).append('\n'));
    }
    return text.toString();
  }

  /** A line for the real bugs that the case would catch, and one for its dispute. */
  public static String upstream(TestCase testCase) {
    Dispute dispute = testCase.disputed();
    return (testCase.bugs().isEmpty() ? "" : "bugs: " + String.join(", ", testCase.bugs()) + "\n")
        + (dispute == null ? "" : "disputed: " + dispute.text() + "\n  " + dispute.url() + "\n");
  }

  /**
   * The program with the expected and the reported diagnostics under their lines.
   *
   * @param brief whether to leave out the unmarked parts of long files
   */
  public static String program(TestCase testCase, List<Diagnostic> reported, boolean brief) {
    Map<String, String> files = testCase.program().allFiles();
    List<Mark> marks = new ArrayList<>();
    for (ExpectedDiagnostic each : testCase.expect().diagnostics()) {
      String label =
          (each.optional() ? "allowed " : "expected ")
              + (String.join(" or ", each.kinds()) + " " + Names.of(each.severity())).strip();
      each.places()
          .forEach(
              place ->
                  marks.add(mark(each.file(), files.getOrDefault(each.file(), ""), place, label)));
    }
    for (Diagnostic each : reported) {
      String label =
          "reported "
              + Objects.toString(each.kind(), Names.of(each.severity()))
              + ": "
              + each.message().lines().findFirst().orElse("");
      marks.add(new Mark(each.file(), each.line(), each.column(), 1, label));
    }
    StringBuilder text = new StringBuilder();
    files.forEach(
        (name, source) -> {
          List<Mark> own = marks.stream().filter(mark -> mark.file().equals(name)).toList();
          if (files.size() > 1) {
            text.append(name).append(":\n");
          }
          appendFile(text, source.lines().toList(), own, brief);
        });
    return text.toString();
  }

  private static Mark mark(
      String file, String source, ExpectedDiagnostic.Place place, String label) {
    String at = place.at();
    int offset = at == null ? -1 : source.indexOf(at);
    if (at == null || offset < 0) {
      return new Mark(file, place.line(), 0, 0, label);
    }
    int column = offset - source.lastIndexOf('\n', offset - 1);
    return new Mark(file, place.line(), column, at.lines().findFirst().orElse("").length(), label);
  }

  private static void appendFile(
      StringBuilder text, List<String> lines, List<Mark> marks, boolean brief) {
    boolean skipping = false;
    for (int number = 1; number <= lines.size(); number++) {
      int here = number;
      boolean near =
          marks.isEmpty()
              ? here <= CONTEXT_LINES
              : marks.stream().anyMatch(mark -> Math.abs(mark.line() - here) <= CONTEXT_LINES);
      if (brief && lines.size() > WHOLE_FILE_LINES && !near) {
        text.append(skipping ? "" : "     | ...\n");
        skipping = true;
        continue;
      }
      skipping = false;
      String line = lines.get(number - 1);
      text.append(String.format(Locale.ROOT, "%4d | %s", number, line).stripTrailing())
          .append('\n');
      marks.stream()
          .filter(mark -> mark.line() == here)
          .forEach(mark -> appendMark(text, line, mark));
    }
  }

  private static void appendMark(StringBuilder text, String line, Mark mark) {
    boolean wholeLine = mark.column() < 1;
    int start =
        wholeLine
            ? line.length() - line.stripLeading().length()
            : Math.min(mark.column() - 1, line.length());
    int width = Math.max(1, wholeLine ? line.strip().length() : mark.width());
    text.append("     | ")
        .append(line.substring(0, start).replaceAll("[^\\t]", " "))
        .append("^".repeat(width))
        .append(' ')
        .append(mark.text())
        .append('\n');
  }
}
