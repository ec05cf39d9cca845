package org.dartconformance.internal.core.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.CodeFindings.PackageSummary;
import org.dartconformance.internal.core.results.Findings.Effect;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.Names;

/** Sums up the static comparison for a terminal: by package, by kind of change, and in all. */
final class CodeSummaryText {
  private static final int MOST_MISSING = 8;
  private static final List<Effect> EFFECTS =
      List.of(
          Effect.SILENT_CHANGE,
          Effect.STOPS_COMPILING,
          Effect.STARTS_COMPILING,
          Effect.WARNINGS_CHANGE);

  private final String flag;
  private final CodeFindings code;

  CodeSummaryText(String flag, CodeFindings code) {
    this.flag = flag;
    this.code = code;
  }

  String format(UnaryOperator<String> strong) {
    return table(packageRows(), strong)
        + table(kindRows(), strong)
        + table(missingRows(), strong)
        + Printable.of(extent())
        + strong.apply(Printable.of(totals()));
  }

  /** Packages with nothing to tell are left to the JSON. */
  private List<List<String>> packageRows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Package",
            "Lines",
            "Decided",
            "Errors",
            "Silent",
            "Stop",
            "Start",
            "Warnings",
            "Per 1,000 lines"));
    for (PackageSummary each : code.byPackage()) {
      int changes = EFFECTS.stream().mapToInt(each::count).sum();
      if (changes + each.errors() + each.undecided() > 0) {
        List<String> row = new ArrayList<>();
        Collections.addAll(
            row,
            each.name(),
            number(each.lines()),
            decided(each.sites(), each.undecided()),
            number(each.errors()));
        EFFECTS.forEach(effect -> row.add(number(each.count(effect))));
        row.add(rate(changes, each.lines()));
        rows.add(row);
      }
    }
    return rows;
  }

  private List<List<String>> kindRows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Kind of change", "Places", "Per 1,000 lines"));
    for (Effect effect : EFFECTS) {
      Map<String, Integer> byForm = new TreeMap<>();
      code.with(effect).forEach(change -> byForm.merge(change.form(), 1, Integer::sum));
      byForm.forEach(
          (form, count) ->
              rows.add(
                  List.of(
                      Names.of(effect) + ": " + form, number(count), rate(count, code.lines()))));
    }
    return rows;
  }

  private List<List<String>> missingRows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("What is missing", "Undecided uses, about"));
    code.missing().stream()
        .limit(MOST_MISSING)
        .forEach(each -> rows.add(List.of(each.name(), number(each.sites()))));
    return rows;
  }

  private String extent() {
    return ("Analysed " + count(code.libraries(), "library", "libraries"))
        + (code.packages() == 0 ? "" : " in " + count(code.packages(), "package", "packages"))
        + (", " + count(code.lines(), "line", "lines"))
        + (code.platforms().isEmpty() ? "" : ", against " + String.join(" and ", code.platforms()))
        + (".\nDecided " + number(code.sites() - code.undecided()))
        + (" of " + count(code.sites(), "use", "uses"))
        + (" (" + decided(code.sites(), code.undecided()) + "). ")
        + (code.runTimeOnly()
            ? "The flag changes only the run time, which this comparison does not see"
            : count(code.unchanged(), "library is", "libraries are")
                + " wholly decided and unchanged")
        + (code.errors().isEmpty()
            ? ""
            : "; " + count(code.errors().size(), "error", "errors") + " without the flag")
        + (code.skipped().isEmpty() ? "" : "; " + number(code.skipped().size()) + " not analysed")
        + ".\n";
  }

  private String totals() {
    return (flag + " in the code: ")
        + (number(code.with(Effect.SILENT_CHANGE).size()) + " silently changed, ")
        + (number(code.with(Effect.STOPS_COMPILING).size()) + " stop compiling, ")
        + (number(code.with(Effect.STARTS_COMPILING).size()) + " start compiling, ")
        + (number(code.with(Effect.WARNINGS_CHANGE).size()) + " get other warnings");
  }

  /** Nothing if there is only the heading. The first column is aligned left, the others right. */
  private static String table(List<List<String>> rows, UnaryOperator<String> strong) {
    if (rows.size() == 1) {
      return "";
    }
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(row.get(0));
      line.append(" ".repeat(widths[0] - row.get(0).length()));
      for (int i = 1; i < widths.length; i++) {
        line.append(" ".repeat(2 + widths[i] - row.get(i).length())).append(row.get(i));
      }
      String printable = Printable.of(line.toString());
      text.append(text.isEmpty() ? strong.apply(printable) : printable).append('\n');
    }
    return text + "\n";
  }

  /** Rounded down, so that only all is 100%. */
  private static String decided(int sites, int undecided) {
    long tenths = sites == 0 ? 1000 : 1000L * (sites - undecided) / sites;
    return tenths / 10 + "." + tenths % 10 + "%";
  }

  private static String rate(int count, int lines) {
    return String.format(Locale.ROOT, "%.2f", 1000.0 * count / Math.max(1, lines));
  }

  private static String count(int count, String one, String many) {
    return number(count) + " " + (count == 1 ? one : many);
  }

  private static String number(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
