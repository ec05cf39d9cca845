package org.dartconformance.internal.reports.formats;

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

  private Annotations() {}

  public static ReportFile of(Board board) {
    StringBuilder commands = new StringBuilder();
    for (Column column : board.columns()) {
      for (Standing standing : Standing.of(column.results())) {
        if (standing.red()) {
          CaseResult result = standing.result();
          TestCase testCase = result.testCase();
          String place =
              testCase == null
                  ? ""
                  : "file=" + property(testCase.file()) + ",line=" + testCase.line() + ",";
          String message = standing.message() + "\n" + Explanation.full(column.results(), result);
          commands.append(command(place, column.label() + ": " + result.id(), message));
        }
      }
      for (String fault : Standing.runFaults(column.results())) {
        commands.append(command("", column.label(), fault));
      }
    }
    return ReportFile.ofText(NAME, commands.toString());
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
