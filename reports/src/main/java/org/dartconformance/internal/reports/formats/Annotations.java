package org.dartconformance.internal.reports.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Standing;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Explanation;
import org.dartconformance.internal.reports.text.Text;

/** GitHub workflow commands that put each difference from the expectations on its case's line. */
public final class Annotations {
  public static final String NAME = "annotations.txt";

  /** GitHub shows this many errors of a step, and drops the others without a word. */
  private static final int MOST_SHOWN = 10;

  private Annotations() {}

  /** Faults of a whole run come first. If there are too many, the last command counts the rest. */
  public static ReportFile of(Board board) {
    List<Supplier<String>> commands = new ArrayList<>();
    for (Column column : board.columns()) {
      Standing.runFaults(column.results())
          .forEach(fault -> commands.add(() -> command("", column.label(), fault)));
    }
    for (Column column : board.columns()) {
      Standing.of(column.results()).stream()
          .filter(Standing::red)
          .forEach(standing -> commands.add(() -> onCase(column, standing)));
    }
    int shown = commands.size() > MOST_SHOWN ? MOST_SHOWN - 1 : commands.size();
    String text = commands.stream().limit(shown).map(Supplier::get).collect(Collectors.joining());
    if (shown < commands.size()) {
      text +=
          command(
              "",
              "Dart conformance",
              (commands.size() - shown)
                  + " more results are unexpected, "
                  + commands.size()
                  + " in all. The dashboard and "
                  + JunitXml.NAME
                  + " list them.");
    }
    return ReportFile.ofText(NAME, text);
  }

  private static String onCase(Column column, Standing standing) {
    CaseResult result = standing.result();
    TestCase testCase = result.testCase();
    String place =
        testCase == null
            ? ""
            : "file=" + property(testCase.file()) + ",line=" + testCase.line() + ",";
    String message = standing.message() + "\n" + Explanation.full(column.results(), result);
    return command(place, column.label() + ": " + result.id(), message);
  }

  private static String command(String place, String title, String message) {
    return "::error " + place + "title=" + property(title) + "::" + data(message) + "\n";
  }

  private static String data(String text) {
    return Text.visible(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
