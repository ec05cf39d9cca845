package org.dartconformance.internal.reports.formats;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Standing;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Explanation;

/** A JUnit XML report that is red exactly when a run is: known failures count as skipped. */
public final class JunitXml {
  public static final String NAME = "junit.xml";

  private JunitXml() {}

  public static ReportFile of(Board board) {
    return ReportFile.of(
        NAME,
        Xml.document(
            xml -> {
              xml.open("testsuites", "name", "dart-conformance");
              for (Column column : board.columns()) {
                writeSuite(xml, column);
              }
              xml.close();
            }));
  }

  private static void writeSuite(Xml xml, Column column) throws XMLStreamException {
    List<Standing> standings = Standing.of(column.results());
    List<String> faults = Standing.runFaults(column.results());
    Results.Run run = column.results().run();
    Object[] attributes = {
      "name",
      column.label(),
      "tests",
      standings.size() + faults.size(),
      "failures",
      count(standings, Standing.Status.FAILED),
      "errors",
      count(standings, Standing.Status.BROKEN) + faults.size(),
      "skipped",
      count(standings, Standing.Status.KNOWN)
          + count(standings, Standing.Status.DISPUTED)
          + count(standings, Standing.Status.UNSUPPORTED),
      "time",
      run == null ? 0 : run.millis() / 1000.0
    };
    xml.open("testsuite", attributes);
    xml.open("properties");
    xml.leaf("property", "", "name", "version", "value", column.implementation().version());
    xml.leaf("property", "", "name", "level", "value", column.level());
    xml.close();
    for (Standing standing : standings) {
      writeCase(xml, column, standing);
    }
    for (String fault : faults) {
      xml.open("testcase", "classname", column.label(), "name", fault);
      xml.leaf("error", "", "message", fault);
      xml.close();
    }
    xml.close();
  }

  private static long count(List<Standing> standings, Standing.Status status) {
    return standings.stream().filter(standing -> standing.status() == status).count();
  }

  private static void writeCase(Xml xml, Column column, Standing standing)
      throws XMLStreamException {
    CaseResult result = standing.result();
    List<Object> attributes =
        new ArrayList<>(
            List.of("classname", column.label() + "." + result.feature(), "name", result.id()));
    TestCase testCase = result.testCase();
    if (testCase != null) {
      attributes.addAll(List.of("file", testCase.file(), "line", testCase.line()));
    }
    if (standing.status() == Standing.Status.PASSED) {
      xml.leaf("testcase", "", attributes.toArray());
      return;
    }
    xml.open("testcase", attributes.toArray());
    if (standing.red()) {
      String element = standing.status() == Standing.Status.BROKEN ? "error" : "failure";
      String details = Explanation.full(column.results(), result);
      xml.leaf(element, details, "type", result.outcome(), "message", standing.message());
    } else {
      xml.leaf("skipped", "", "message", standing.message());
    }
    xml.close();
  }
}
