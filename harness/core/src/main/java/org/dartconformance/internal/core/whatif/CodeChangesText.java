package org.dartconformance.internal.core.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.CodeFindings.Change;
import org.dartconformance.internal.core.results.CodeFindings.Problem;
import org.dartconformance.internal.core.results.Findings.Effect;
import org.dartconformance.internal.core.text.Printable;

/**
 * Lists for a terminal each change that the static comparison found, and what it could not judge.
 */
final class CodeChangesText {
  private static final int MOST_PROBLEMS_OF_A_FILE = 3;

  private final CodeFindings code;

  CodeChangesText(CodeFindings code) {
    this.code = code;
  }

  String format(UnaryOperator<String> strong) {
    StringBuilder text = new StringBuilder();
    for (Effect effect : Effect.values()) {
      List<Change> group = code.with(effect);
      if (!group.isEmpty()) {
        text.append(strong.apply(heading(effect) + " (" + group.size() + ")")).append("\n\n");
        group.forEach(change -> text.append(Printable.of(entry(change))).append('\n'));
      }
    }
    text.append(problems("Errors without the flag", code.errors(), strong));
    return text + problems("Not analysed", code.skipped(), strong);
  }

  private static String heading(Effect effect) {
    return switch (effect) {
      case SILENT_CHANGE -> "Uses that silently change their meaning";
      case STOPS_COMPILING -> "Places that stop compiling";
      case STARTS_COMPILING -> "Places that start compiling";
      case WARNINGS_CHANGE -> "Places that gain or lose a warning";
      case UNDECIDED -> "Undecided places";
    };
  }

  private static String entry(Change change) {
    CodeFindings.Excerpt source = change.source();
    String line = source.text().replace('\t', ' ');
    // The marks must stand under the text as it is printed, with control characters spelled out.
    String before = Printable.of(line.substring(0, source.start()));
    String marks =
        " ".repeat(before.codePointCount(0, before.length()))
            + "^".repeat(Math.max(1, source.length()));
    return ("  " + change.file() + ":" + change.line() + ":" + change.column() + "\n")
        + ("    | " + line + "\n")
        + ("    | " + marks + "\n")
        + ("    off: " + change.off() + "\n")
        + ("    on:  " + change.on() + "\n");
  }

  private static String problems(
      String heading, List<Problem> problems, UnaryOperator<String> strong) {
    if (problems.isEmpty()) {
      return "";
    }
    Map<String, List<Problem>> byFile =
        problems.stream()
            .collect(Collectors.groupingBy(Problem::file, LinkedHashMap::new, Collectors.toList()));
    StringBuilder text = new StringBuilder();
    byFile.forEach(
        (file, own) -> {
          own.stream()
              .limit(MOST_PROBLEMS_OF_A_FILE)
              .forEach(each -> text.append("  " + each.place() + ": " + each.message() + "\n"));
          if (own.size() > MOST_PROBLEMS_OF_A_FILE) {
            text.append("  " + file + ": " + (own.size() - MOST_PROBLEMS_OF_A_FILE) + " more\n");
          }
        });
    return strong.apply(heading + " (" + problems.size() + ")")
        + "\n\n"
        + Printable.of(text + "\n");
  }
}
