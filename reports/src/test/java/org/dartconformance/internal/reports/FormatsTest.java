package org.dartconformance.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.CRASH;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.core.results.Outcome.UNSUPPORTED;
import static org.dartconformance.internal.reports.Fixtures.board;
import static org.dartconformance.internal.reports.Fixtures.report;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.TestResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.VersionedFile;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.site.Site;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads each report back with a parser of its format. */
class FormatsTest {
  /** {@link Fixtures#HOSTILE} as a reader should see it. */
  private static final String SHOWN =
      "<img src=x onerror=alert(1)></script>]]>|`**[a](b)&amp;%0A,\"\n::error::boom␍␀␛[31m\\u{d800}";

  private static final String SHOWN_IN_A_LINE = SHOWN.replace('\n', '␊');

  @TempDir Path out;

  private static Results mixedRun() {
    return run(
            "x",
            result("f/crash", CRASH),
            result("f/known", FAIL).withKnown("Bug 7."),
            result("f/new", FAIL),
            result("f/ok", PASS),
            result("f/surprise", PASS),
            result("f/twin@wins", UNSUPPORTED).withTwin(result("f/twin#twin", FAIL)),
            result("f/without@wins", UNSUPPORTED))
        .differences(
            new Difference("f/new", Difference.Type.NEW_FAILURE, "it fails"),
            new Difference("f/surprise", Difference.Type.UNEXPECTED_PASS, "it passes"),
            new Difference("f/gone", Difference.Type.STALE_ENTRY, "no such case"))
        .build();
  }

  /** Parsed strictly first, because jsoup forgives malformed XML. */
  private Document xml(Path file) throws Exception {
    String text =
        W3CDom.asString(
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()),
            W3CDom.OutputXml());
    return Jsoup.parse(text, org.jsoup.parser.Parser.xmlParser());
  }

  private Document markdown() throws IOException {
    var tables = List.of(TablesExtension.create());
    String text = Files.readString(out.resolve("summary.md"));
    return Jsoup.parse(
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(text)));
  }

  /** By full name, read into Allure's own model, which refuses unknown keys. */
  private Map<String, TestResult> allure() throws IOException {
    JsonMapper mapper =
        JsonMapper.builder().enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS).build();
    Map<String, TestResult> results = new TreeMap<>();
    for (Path file : VersionedFile.list(out.resolve("allure-results"), "*-result.json")) {
      TestResult result = mapper.readValue(file.toFile(), TestResult.class);
      results.put(result.getFullName(), result);
    }
    return results;
  }

  private Map<String, String> attachments(TestResult result) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Attachment each : result.getAttachments()) {
      texts.put(
          each.getName(), Files.readString(out.resolve("allure-results/" + each.getSource())));
    }
    return texts;
  }

  @Test
  void junitIsRedForEveryDifferenceAndForNoKnownFailure() throws Exception {
    report(out, mixedRun());
    Document junit = xml(out.resolve("junit.xml"));

    assertThat(junit.select("testcase:has(failure)").eachAttr("name"))
        .containsExactly("f/new", "f/surprise", "f/twin@wins");
    assertThat(junit.select("testcase:has(error)").eachAttr("name"))
        .containsExactly("f/crash", "stale-entry: no such case (f/gone)");
    assertThat(junit.select("skipped").eachAttr("message"))
        .containsExactly("Known failure: Bug 7.", "Unsupported");
    assertThat(Stream.of("tests", "failures", "errors", "skipped"))
        .map(junit.select("testsuite")::attr)
        .containsExactly("8", "3", "2", "2");
    assertThat(junit.expectFirst("failure").wholeText())
        .isEqualTo(
            """
            Case: Title of f/new (cases/f/topic.yaml:12)
            Rule: Rule of Feature f
            wrong-output: line 2 differs
             one
            -two
            +three
            Rerun: ./conform run --impl x --filter f/new\
            """);
  }

  @Test
  void anIncompleteRunIsGreenInNoFormat() throws Exception {
    report(out, run("x", result("f/ok", PASS)).incomplete().build());
    String fault = "The run was cut short after 1 case";

    assertThat(xml(out.resolve("junit.xml")).select("error").attr("message")).isEqualTo(fault);
    assertThat(allure().get(fault).getStatus()).isEqualTo(Status.BROKEN);
    assertThat(xml(out.resolve("allure-results/environment.xml")).select("value").text())
        .isEqualTo("1.2.3 (level run, incomplete)");
    assertThat(markdown().text()).contains("1 unexpected", fault);
    assertThat(out.resolve("annotations.txt")).hasContent("::error title=x::" + fault);
    assertThat(xml(out.resolve("badges/x.svg")).select("text").eachText())
        .containsExactly("x", "1/1 shipped (level run, incomplete)");
  }

  @Test
  void allureHasTheFeatureRuleLinksAttachmentsAndKnownFailures() throws IOException {
    report(out, mixedRun());
    Map<String, TestResult> results = allure();
    TestResult known = results.get("f/known");

    assertThat(known.getStatus()).isEqualTo(Status.FAILED);
    assertThat(known.getStatusDetails().isKnown()).isTrue();
    assertThat(results.get("f/new").getStatusDetails().isKnown()).isFalse();
    assertThat(results.get("f/without@wins").getStatus()).isEqualTo(Status.SKIPPED);
    assertThat(results.get("f/ok").getStatus()).isEqualTo(Status.PASSED);
    assertThat(known.getLabels())
        .map(label -> label.getName() + "=" + label.getValue())
        .contains("parentSuite=x", "feature=Feature f", "story=first");
    assertThat(known.getLinks())
        .map(link -> link.getUrl())
        .containsExactly("https://example.org/thread");
    assertThat(attachments(known))
        .isEqualTo(
            Map.of(
                "main.dart",
                Fixtures.testCase("f/known").source(),
                "output diff",
                "--- expected\n+++ actual\n one\n-two\n+three"));
  }

  @Test
  void allureHistoryIdsFollowTheImplementationAndIdAlone() throws IOException {
    report(out, run("x", result("f/a", FAIL)).build());
    String first = allure().get("f/a").getHistoryId();
    TestCase edited = Fixtures.testCase("f/a", "Retitled", "// edited", Fixtures.prints(""));
    report(out, run("x", result(edited, PASS, null)).started("2027-01-01T00:00:00Z").build());
    String second = allure().get("f/a").getHistoryId();
    report(out, run("y", result("f/a", FAIL)).build());

    assertThat(second).isEqualTo(first).isNotEqualTo(allure().get("f/a").getHistoryId());
  }

  @Test
  void markdownHasTheScoresAndWhatIsUnexpected() throws IOException {
    report(out, mixedRun());

    assertThat(markdown().select("td").eachText())
        .containsSequence("Feature f", "2/5, 3 failing")
        .containsSequence("Feature f", "0/2, 2 unsupported");
    assertThat(markdown().select("li li").eachText())
        .hasSize(5)
        .contains("✗ f/surprise – unexpected-pass: it passes");
  }

  @Test
  void annotationsStandOnTheLineOfTheCase() throws IOException {
    report(out, mixedRun());

    assertThat(Files.readAllLines(out.resolve("annotations.txt")))
        .hasSize(5)
        .noneMatch(line -> line.contains("f/known"))
        .element(2)
        .asString()
        .startsWith(
            "::error file=cases/f/topic.yaml,line=12,title=x%3A f/new::new-failure: it fails%0A");
  }

  @Test
  void hostileTextStaysTextInXml() throws Exception {
    report(out, Fixtures.hostileRun());
    Document junit = xml(out.resolve("junit.xml"));
    Document badge = xml(VersionedFile.list(out.resolve("badges"), "*").get(0));

    assertThat(junit.select("skipped").attr("message"))
        .isEqualTo("Known failure: " + SHOWN_IN_A_LINE);
    assertThat(junit.expectFirst("failure").wholeText()).contains("wrong-output: " + SHOWN);
    assertThat(badge.expectFirst("text").wholeText()).isEqualTo("../" + SHOWN_IN_A_LINE);
  }

  @Test
  void hostileTextStaysTextInMarkdownAndAnnotations() throws IOException {
    report(out, Fixtures.hostileRun());

    assertThat(markdown().select("img, script, a, code")).isEmpty();
    assertThat(markdown().select("td").eachText()).startsWith(SHOWN_IN_A_LINE, "0/2, 2 failing");
    assertThat(Files.readString(out.resolve("summary.md"))).doesNotContain("::error");
    assertThat(Files.readAllLines(out.resolve("annotations.txt")))
        .singleElement()
        .asString()
        .matches("::error file=[^:,]+,line=12,title=[^:,]+::\\P{Cc}+")
        .contains("%250A,\"%0A::error::boom␍");
  }

  @Test
  void hostileTextStaysTextInAllureAndTheOverview() throws IOException {
    report(out, Fixtures.hostileRun());
    TestResult result = allure().get("f/../../../" + SHOWN_IN_A_LINE);
    Document overview = Jsoup.parse(out.resolve("index.html"));

    assertThat(result.getName()).isEqualTo(SHOWN_IN_A_LINE);
    assertThat(attachments(result)).containsEntry("main.dart", SHOWN);
    assertThat(Jsoup.parse(result.getDescriptionHtml()).expectFirst("p").wholeText())
        .isEqualTo("first: Rule of " + SHOWN_IN_A_LINE);
    assertThat(overview.select("script, [onerror]")).isEmpty();
    assertThat(overview.expectFirst("tbody th a").wholeText()).isEqualTo(SHOWN);
  }

  @Test
  void theOverviewOfTenThousandCasesOnFiveImplementationsStaysUnder300Kb() throws IOException {
    long bytes = 0;
    List<String> totals = List.of();
    for (ReportFile file : Site.of(board(Fixtures.largeRuns(10_000, 5)), List.of(), List.of())) {
      if (file.name().matches("index.html|.*\\.(css|svg)")) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        file.content().writeTo(content);
        bytes += content.size();
        if (file.name().equals("index.html")) {
          Document overview = Jsoup.parse(content.toString(UTF_8));
          assertThat(overview.select("script")).isEmpty();
          totals = overview.select("#shipped .total .fraction").eachText();
        }
      }
    }

    assertThat(totals).hasSize(5).first().isEqualTo("6,333/6,666");
    assertThat(bytes).isLessThan(300_000);
  }
}
