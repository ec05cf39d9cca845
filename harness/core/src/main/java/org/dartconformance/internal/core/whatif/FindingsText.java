package org.dartconformance.internal.core.whatif;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.Names;

/** The findings for a terminal, each program with its difference. */
public final class FindingsText {
  private static final int MOST_LINES = 12;
  private static final int MOST_COLUMNS = 200;

  /** More undecided programs than this are counted by their reason. */
  private static final int MOST_UNDECIDED = 10;

  private final Findings findings;
  private final Map<String, Subject> subjects = new HashMap<>();

  public FindingsText(Findings findings, List<Subject> subjects) {
    this.findings = findings;
    subjects.forEach(subject -> this.subjects.put(subject.id(), subject));
  }

  /** The text is {@link Printable}; {@code strong} styles its headings. */
  public String format(UnaryOperator<String> strong) {
    StringBuilder text = new StringBuilder();
    for (Findings.Effect effect : Findings.Effect.values()) {
      List<Findings.Finding> group =
          findings.with(effect).stream().filter(finding -> !finding.library()).toList();
      if (!group.isEmpty()) {
        text.append(strong.apply(heading(effect) + " (" + group.size() + ")")).append("\n\n");
        text.append(Printable.of(entries(group)));
      }
    }
    CodeFindings code = findings.code();
    if (code == null) {
      return text + strong.apply(Printable.of(totals()));
    }
    text.append(new CodeChangesText(code).format(strong));
    if (!subjects.isEmpty()) {
      text.append(Printable.of("By program or library, " + totals())).append("\n\n");
    }
    return text + new CodeSummaryText(findings.flag(), code).format(strong);
  }

  private String entries(List<Findings.Finding> group) {
    if (group.size() <= MOST_UNDECIDED || group.get(0).effect() != Findings.Effect.UNDECIDED) {
      return group.stream().map(finding -> entry(finding) + "\n").collect(Collectors.joining());
    }
    List<String> lines =
        group.stream()
            .collect(
                Collectors.groupingBy(FindingsText::reason, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(reason -> reason.getValue() + ": " + reason.getKey())
            .toList();
    return String.join("\n", shortened(lines)).indent(2) + "\n";
  }

  private static String reason(Findings.Finding finding) {
    String detail = finding.before().detail();
    return Objects.requireNonNullElse(
        detail != null ? detail : finding.after().detail(), "The answer did not repeat.");
  }

  private static String heading(Findings.Effect effect) {
    return switch (effect) {
      case SILENT_CHANGE -> "Silently changed";
      case STOPS_COMPILING -> "Stop compiling";
      case STARTS_COMPILING -> "Start compiling";
      case WARNINGS_CHANGE -> "Get other warnings";
      case UNDECIDED -> "Undecided: a run gave no answer, or another answer when repeated";
    };
  }

  private String totals() {
    int warned = findings.with(Findings.Effect.WARNINGS_CHANGE).size();
    int undecided = findings.with(Findings.Effect.UNDECIDED).size();
    return findings.flag()
        + " on "
        + findings.implementation().name()
        + ": "
        + (findings.with(Findings.Effect.SILENT_CHANGE).size() + " silently changed, ")
        + (findings.with(Findings.Effect.STOPS_COMPILING).size() + " stop compiling, ")
        + (findings.with(Findings.Effect.STARTS_COMPILING).size() + " start compiling, ")
        + (warned == 0 ? "" : warned + " get other warnings, ")
        + (undecided == 0 ? "" : undecided + " undecided, ")
        + (findings.unchanged() + " unchanged")
        + (findings.rejected() == 0 ? "" : " (" + findings.rejected() + " rejected both ways)")
        + (findings.skipped() == 0 ? "" : ", " + findings.skipped() + " skipped");
  }

  private String entry(Findings.Finding finding) {
    List<String> lines = new ArrayList<>();
    List<String> diff = finding.outputDiff();
    lines.addAll(shortened(side("off", finding, finding.before(), linesBehind('-', diff))));
    lines.addAll(shortened(side("on ", finding, finding.after(), linesBehind('+', diff))));
    String title = finding.title() == null ? "" : ": " + finding.title();
    return "  " + finding.id() + title + "\n" + String.join("\n", lines).indent(4);
  }

  private static List<String> linesBehind(char mark, List<String> diff) {
    return diff.stream().filter(line -> line.charAt(0) == mark).map(l -> l.substring(1)).toList();
  }

  /** What one run did. Of its output, only the lines that the other run lacks are shown. */
  private List<String> side(
      String state, Findings.Finding finding, Observed observed, List<String> ownLines) {
    List<String> lines = new ArrayList<>();
    UnaryOperator<String> fileNames = requireNonNull(subjects.get(finding.id())).fileNames();
    for (Diagnostic each : observed.diagnostics()) {
      String place = fileNames.apply(each.file()) + (each.line() > 0 ? ":" + each.line() : "");
      lines.add(state + " " + Names.of(each.severity()) + ": " + place + ": " + each.message());
    }
    String stdout = observed.stdout();
    boolean alone = finding.effect() == Findings.Effect.STARTS_COMPILING;
    (stdout != null && alone ? stdout.lines() : ownLines.stream())
        .forEach(line -> lines.add(state + " prints: " + line));
    Thrown thrown = observed.thrown();
    if (thrown != null) {
      lines.add(state + " throws: " + thrown.type() + ": " + thrown.message());
    }
    if (observed.detail() != null) {
      lines.add(state + " gives no answer: " + observed.detail());
    }
    return lines;
  }

  private static List<String> shortened(List<String> lines) {
    List<String> kept = new ArrayList<>();
    for (String line : lines.subList(0, Math.min(lines.size(), MOST_LINES))) {
      kept.add(line.length() > MOST_COLUMNS ? line.substring(0, MOST_COLUMNS) + "..." : line);
    }
    if (lines.size() > MOST_LINES) {
      kept.add("[" + (lines.size() - MOST_LINES) + " more lines]");
    }
    return kept;
  }
}
