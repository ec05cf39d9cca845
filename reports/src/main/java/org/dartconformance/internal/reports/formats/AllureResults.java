package org.dartconformance.internal.reports.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Standing;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Explanation;
import org.dartconformance.internal.reports.text.Text;

/** The folder that {@code allure generate} reads: a file for each result, and attachments. */
public final class AllureResults {
  public static final String FOLDER = "allure-results";

  private static final String CATEGORIES =
      """
      [{"name": "Known failures", "matchedStatuses": ["failed"],
        "messageRegex": "Known failure: .*"},
       {"name": "Unexpected", "matchedStatuses": ["failed", "broken"],
        "messageRegex": "(?!Known failure: ).*"},
       {"name": "Disputed", "matchedStatuses": ["skipped"], "messageRegex": "Disputed: .*"},
       {"name": "Unsupported", "matchedStatuses": ["skipped"], "messageRegex": "Unsupported.*"}]
      """;

  private final Board board;
  private final Map<String, Feature> features = new HashMap<>();
  private final List<ReportFile> files = new ArrayList<>();

  /** File names by content: designs and implementations share most programs. */
  private final Map<String, String> attached = new HashMap<>();

  private record Attachment(String name, String file) {}

  private AllureResults(Board board) {
    this.board = board;
    board.features().forEach(feature -> features.put(feature.id(), feature));
  }

  public static List<ReportFile> of(Board board) {
    AllureResults allure = new AllureResults(board);
    allure.files.add(ReportFile.ofText(FOLDER + "/categories.json", CATEGORIES));
    allure.files.add(
        ReportFile.of(FOLDER + "/environment.xml", Xml.document(allure::describeRuns)));
    for (Column column : board.columns()) {
      Standing.of(column.results()).forEach(standing -> allure.add(column, standing));
      Standing.runFaults(column.results()).forEach(fault -> allure.addFault(column, fault));
    }
    return allure.files;
  }

  private void describeRuns(Xml xml) throws XMLStreamException {
    xml.open("environment");
    for (Column column : board.columns()) {
      xml.open("parameter");
      xml.leaf("key", column.label());
      xml.leaf("value", column.implementation().version() + " (" + column.caveats() + ")");
      xml.close();
    }
    xml.close();
  }

  @FunctionalInterface
  private interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** The history id depends on the implementation and the case's id alone. */
  private void addResult(Column column, String id, Fields fields) {
    String historyId = Text.digest(column.label(), id);
    long start = column.run().started().toEpochMilli();
    AtomicFile.Content content =
        out -> {
          try (JsonGenerator json = Json.MAPPER.getFactory().createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("uuid", historyId + "-" + start);
            json.writeStringField("historyId", historyId);
            json.writeStringField("fullName", Text.line(id));
            json.writeStringField("stage", "finished");
            json.writeNumberField("start", start);
            json.writeNumberField("stop", start);
            fields.writeTo(json);
            json.writeEndObject();
          }
        };
    files.add(new ReportFile(FOLDER + "/" + historyId + "-result.json", true, content));
  }

  private void addFault(Column column, String fault) {
    addResult(
        column,
        fault,
        json -> {
          json.writeStringField("name", fault);
          json.writeStringField("status", "broken");
          json.writeArrayFieldStart("labels");
          writePair(json, "parentSuite", column.label());
          json.writeEndArray();
        });
  }

  private void add(Column column, Standing standing) {
    CaseResult result = standing.result();
    TestCase testCase = result.testCase();
    List<Attachment> attachments = attach(result);
    addResult(
        column,
        result.id(),
        json -> {
          String name =
              testCase == null || testCase.title().isEmpty() ? result.id() : testCase.title();
          json.writeStringField("name", Text.line(name));
          writeStatus(json, column, standing);
          writeLabels(json, column, result);
          writeContext(json, column, result);
          json.writeArrayFieldStart("attachments");
          for (Attachment attachment : attachments) {
            json.writeStartObject();
            json.writeStringField("name", Text.line(attachment.name()));
            json.writeStringField("source", attachment.file());
            json.writeStringField("type", "text/plain");
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private List<Attachment> attach(CaseResult result) {
    List<Attachment> attachments = new ArrayList<>();
    for (CaseResult each : result.andTwin()) {
      String whose = each == result ? "" : "twin: ";
      TestCase testCase = each.testCase();
      if (testCase != null) {
        attachments.add(attach(whose + Program.MAIN, testCase.source()));
        testCase.files().forEach((name, text) -> attachments.add(attach(whose + name, text)));
      }
      List<String> diff = Explanation.outputDiff(each);
      if (!diff.isEmpty()) {
        attachments.add(
            attach(whose + "output diff", "--- expected\n+++ actual\n" + String.join("\n", diff)));
      }
    }
    return attachments;
  }

  private Attachment attach(String name, String text) {
    String file = attached.get(text);
    if (file == null) {
      file = Text.digest(text) + "-attachment.txt";
      attached.put(text, file);
      files.add(
          new ReportFile(
              FOLDER + "/" + file, true, out -> out.write(Text.visible(text).getBytes(UTF_8))));
    }
    return new Attachment(name, file);
  }

  private static void writeStatus(JsonGenerator json, Column column, Standing standing)
      throws IOException {
    json.writeStringField(
        "status",
        switch (standing.status()) {
          case PASSED -> "passed";
          case UNSUPPORTED, DISPUTED -> "skipped";
          case KNOWN, FAILED -> "failed";
          case BROKEN -> "broken";
        });
    boolean known = standing.status() == Standing.Status.KNOWN;
    json.writeObjectFieldStart("statusDetails");
    json.writeBooleanField("known", known);
    json.writeBooleanField("flaky", !standing.result().flaky().isEmpty());
    if (!standing.message().isEmpty()) {
      json.writeStringField("message", standing.message());
    }
    if (known || standing.red()) {
      json.writeStringField("trace", Explanation.full(column.results(), standing.result()));
    }
    json.writeEndObject();
  }

  private void writeLabels(JsonGenerator json, Column column, CaseResult result)
      throws IOException {
    Feature feature = features.get(result.feature());
    String title = feature == null ? result.feature() : feature.title();
    json.writeArrayFieldStart("labels");
    writePair(json, "parentSuite", column.label());
    writePair(json, "suite", title);
    writePair(json, "feature", title);
    TestCase testCase = result.testCase();
    for (String rule : testCase == null ? List.<String>of() : testCase.rules()) {
      writePair(json, "story", rule);
    }
    for (String flag : result.needs()) {
      writePair(json, "tag", flag);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("links");
    for (Feature.Link link : feature == null ? List.<Feature.Link>of() : feature.links()) {
      json.writeStartObject();
      json.writeStringField("name", Text.line(link.title()));
      json.writeStringField("url", link.url());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeContext(JsonGenerator json, Column column, CaseResult result)
      throws IOException {
    json.writeArrayFieldStart("parameters");
    writePair(json, "implementation", column.label());
    json.writeEndArray();
    // Allure reads `description` as Markdown with raw HTML, so escaped HTML is the safe key.
    StringOutput html = new StringOutput(256);
    TestCase testCase = result.testCase();
    for (String name : testCase == null ? List.<String>of() : testCase.rules()) {
      Optional<Rule> rule = Rule.find(board.features(), result.feature(), name);
      html.writeContent("<p>");
      Escape.htmlContent(Text.line(name + rule.map(r -> ": " + r.text()).orElse("")), html);
      html.writeContent("</p>");
    }
    html.writeContent("<p><code>");
    Escape.htmlContent(Text.line(result.id()), html);
    html.writeContent("</code></p>");
    json.writeStringField("descriptionHtml", html.toString());
  }

  private static void writePair(JsonGenerator json, String name, String value) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeStringField("value", Text.line(value));
    json.writeEndObject();
  }
}
