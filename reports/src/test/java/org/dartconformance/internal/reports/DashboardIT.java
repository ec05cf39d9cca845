package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.core.results.Outcome.UNSUPPORTED;
import static org.dartconformance.internal.reports.Fixtures.HOSTILE;
import static org.dartconformance.internal.reports.Fixtures.report;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.DatedRun;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Uses the dashboard as a reader would. No test may log to the console or ask another site. */
class DashboardIT {
  private static final String IDS = ".outcomes tbody small";

  @TempDir static Path root;
  private static Browser browser;
  private static String site;
  private String allowedPrefix;

  @BeforeAll
  static void buildAndOpen() throws IOException {
    browser = Browser.start();
    TestCase negative =
        Fixtures.testCase(
            "g/rejected",
            "A zebra is missing",
            "void main() {\n  1.zebra;\n}\n",
            Fixtures.rejects(2, "zebra"));
    Diagnostic misplaced =
        new Diagnostic(Diagnostic.Severity.ERROR, Program.MAIN, 1, 6, "syntax", "Expected ';'.");
    TestCase design =
        Fixtures.testCase(
            "f/ok@wins", "Wins", Fixtures.testCase("f/ok").source(), Fixtures.prints("other"));
    TestCase twin = Fixtures.testCase("f/ok#twin", "", "// desugared", Fixtures.prints("other"));
    Results reference =
        run(
                "reference",
                result("f/bad", PASS),
                result("f/ok", PASS),
                result(design, PASS, null),
                result(negative, PASS, null))
            .build();
    Results dart =
        run(
                "dart-3.7",
                result("f/bad", FAIL).withKnown("The VM ignores it."),
                result("f/ok", PASS),
                result(design, UNSUPPORTED, null).withTwin(result(twin, PASS, null)),
                result(negative, FAIL, new Observed(List.of(misplaced), null, null, null)))
            .build();
    Results earlier = run("dart-3.7", result("f/ok", FAIL)).started("2026-01-01T00:00:00Z").build();
    Path out = root.resolve("under a/sub path");
    Path history = root.resolve("history");
    Reports.write(Fixtures.dated(earlier), List.of(), history, out);
    Reports.write(Fixtures.dated(reference, dart), List.of(whatIf("f/ok", "after")), history, out);
    site = out.toUri().toString();
    browser.open(site + "index.html");
    browser.requests();
  }

  private static Findings whatIf(String id, String after) {
    Findings.Finding finding =
        new Findings.Finding(
            id,
            null,
            Findings.Effect.SILENT_CHANGE,
            after,
            Map.of(),
            Fixtures.printed("before"),
            Fixtures.printed(after));
    return new Findings(
        Findings.FORMAT,
        "wins",
        new Results.Tested("reference", "1", Level.RUN, List.of()),
        41,
        0,
        0,
        List.of(finding));
  }

  @BeforeEach
  void allowTheFilesAlone() {
    allowedPrefix = root.toUri().toString();
  }

  @AfterEach
  void hadNoErrorAndNoOutsideRequest() throws IOException {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests())
        .isNotEmpty()
        .filteredOn(address -> !address.startsWith("data:"))
        .allSatisfy(address -> assertThat(address).startsWith(allowedPrefix));
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void goesFromTheOverviewToAFailingCaseByKeyboard() {
    browser.open(site + "index.html");
    browser.tabTo("#shipped tbody tr:nth-child(2) td:last-child a");
    browser.press(Keys.ENTER);
    browser.tabTo(".outcomes tbody a");
    assertThat(browser.texts(IDS)).containsExactly("f/bad");
    browser.press(Keys.ENTER);
    browser.find(".result");

    assertThat(browser.address()).isEqualTo(site + "case.html?id=f/bad");
    assertThat(browser.texts(".result .outcome")).containsExactly("✓ pass", "✗ fail");
    assertThat(browser.texts(".diff > *")).containsExactly("  one", "- two", "+ three");
    assertThat(browser.texts(".notice")).containsExactly("Known: The VM ignores it.");
    assertThat(browser.texts("#evidence")).containsExactly("reference only");
    assertThat(browser.texts(".command code"))
        .contains("./conform run --impl dart-3.7 --filter f/bad");
  }

  @Test
  void searchesFromAnyPageAndAsOneTypes() {
    browser.open(site + "index.html");
    browser.tabTo("input[name=q]");
    browser.press("ZEBRA", Keys.ENTER);
    browser.find(IDS);
    assertThat(browser.texts(IDS)).containsExactly("g/rejected");

    browser.find("input[name=q]").sendKeys(" nowhere");
    assertThat(browser.texts(".empty")).containsExactly("No case matches.");
    assertThat(browser.address()).endsWith("cases.html?q=ZEBRA+nowhere");
  }

  @Test
  void keepsFiltersInTheAddress() {
    browser.open(site + "cases.html");
    browser.tabTo("select[name=feature]");
    browser.press(Keys.ARROW_DOWN);
    browser.tabTo("input[name=disagree]");
    browser.press(Keys.SPACE);
    String address = browser.address();
    browser.open(address);

    assertThat(address).endsWith("cases.html?feature=f&disagree=1");
    assertThat(browser.texts(IDS)).containsExactly("f/bad");
    assertThat(browser.find("input[name=disagree]").isSelected()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "failing=1,                f/bad g/rejected",
    "failing=1&impl=reference, ''",
    "feature=g,                g/rejected",
    "feature=unheard-of,       ''",
    "evidence=confirmed,       f/ok",
    "evidence=twin-confirmed,  f/ok@wins",
    "scope=proposed,           f/ok@wins",
    "q=rule+of+feature+zebra,  g/rejected",
  })
  void filters(String query, String ids) {
    browser.open(site + "cases.html?" + query);

    assertThat(String.join(" ", browser.texts(IDS))).isEqualTo(ids);
  }

  @Test
  void aDeepLinkShowsTheMarkedSource() {
    browser.open(site + "case.html?id=g/rejected");

    assertThat(browser.texts("mark.expected")).containsExactly("zebra");
    assertThat(browser.texts("mark.reported")).containsExactly("main");
    assertThat(browser.texts(".keyword")).containsExactly("void");
    assertThat(browser.texts(".note"))
        .containsExactly(
            "dart-3.7: syntax error – Expected ';'.", "Expected: undefined-member error");
  }

  @Test
  void aCaseLeadsToItsTwinItsRuleAndItsDesigns() {
    browser.open(site + "case.html?id=f/ok@wins");
    assertThat(browser.texts("#twin code")).containsExactly("// desugared");
    browser.find("a[href*='#rule-first']").click();
    assertThat(browser.find(".rule:target").getText()).contains("Rule of Feature f", "f/ok@wins");
    assertThat(browser.texts("a[href^=http]"))
        .containsExactly("Feature f\u00a0↗", "upstream\u00a0↗");

    browser.open(site + "designs.html");
    assertThat(browser.texts(".tag")).contains("1 silently changed", "41 unchanged");
    browser.find(".programs a").click();
    browser.find(".differs");
    assertThat(browser.texts("article .output")).containsExactly("one\ntwo", "other");

    browser.open(site + "designs.html?flag=wins");
    assertThat(browser.texts("#silent-change .diff > *")).containsExactly("- before", "+ after");
  }

  @Test
  void pagesThroughManyChangesAndLoadsOnlyThePageShown() {
    Path out = root.resolve("changes");
    Findings findings = whatIf("f/ok", "after").withCode(Fixtures.code("a", 10_000), List.of(), 0);
    Reports.write(
        Fixtures.dated(run("reference", result("f/ok", PASS)).build()),
        List.of(findings),
        null,
        out);
    String places = "#code-silent-change li code";

    browser.open(out.toUri() + "designs.html?flag=wins");
    browser.find(places);
    assertThat(browser.texts(places)).hasSize(25).startsWith("a.dart:1:3");
    assertThat(browser.evaluate("document.querySelectorAll('script[src*=changes-]').length"))
        .isEqualTo(1L);
    browser.find("#code-silent-change option:last-child").click();
    browser.find("#code-silent-change [aria-busy=false]");
    assertThat(browser.texts("#code-silent-change [role=status]"))
        .containsExactly("9,976–10,000 of 10,000");

    browser.open(out.toUri() + "designs.html?flag=wins&package=last");
    browser.find(places);
    assertThat(browser.texts(places)).containsExactly("a.dart:10000:3");
    assertThat(browser.texts("#code-silent-change mark")).containsExactly("a");
  }

  @Test
  void trendsShowEarlierRuns() {
    browser.open(site + "trends.html");

    assertThat(browser.texts("article:nth-child(2) .chart title"))
        .containsExactlyInAnyOrder(
            "dart-3.7 1.2.3: 0/1 at 2026-01-01 00:00 UTC",
            "dart-3.7 1.2.3: 1/2 at 2026-03-01 09:30 UTC",
            "reference 1.2.3: 2/2 at 2026-03-01 09:30 UTC");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "case.html?id=f/gone",
        "feature.html",
        "implementation.html",
        "designs.html?flag=constructor"
      })
  void aDeadLinkSaysSo(String page) {
    browser.open(site + page);

    assertThat(browser.find("h1").getText()).startsWith("No such");
  }

  @Test
  void everyPageFitsAPhone() {
    browser.setWidth(360);
    try {
      for (String page :
          List.of(
              "index.html",
              "cases.html",
              "feature.html?id=f",
              "case.html?id=g/rejected",
              "designs.html",
              "designs.html?flag=wins",
              "designs.html?program=f/ok",
              "implementation.html?name=dart-3.7",
              "trends.html")) {
        browser.open(site + page);
        assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
            .as(page)
            .isLessThanOrEqualTo(360);
      }
    } finally {
      browser.setWidth(0);
    }
  }

  @Test
  void hostileTextStaysTextOnEveryPage() {
    Path out = root.resolve("hostile");
    Reports.write(
        Fixtures.dated(Fixtures.hostileRun()),
        List.of(whatIf(HOSTILE, HOSTILE).withCode(Fixtures.code(HOSTILE, 2), List.of(), 0)),
        root.resolve("hostile-history"),
        out);
    browser.open(out.toUri() + "cases.html");
    String casePage = browser.find(".outcomes tbody a").getDomAttribute("href");
    String implementationPage = browser.find(".outcomes thead a").getDomAttribute("href");

    for (String page :
        List.of(
            "index.html",
            "cases.html",
            casePage,
            implementationPage,
            "case.html?id=f/known",
            "feature.html?id=f",
            "designs.html?flag=wins",
            "trends.html")) {
      browser.open(out.toUri() + page);
      assertThat(browser.texts("[onerror], main script, [href^=javascript]")).as(page).isEmpty();
      assertThat(browser.texts("main").get(0))
          .as(page)
          .contains("<img src=x onerror=alert(1)></script>]]>|", "::error::boom␍␀␛[31m")
          .doesNotContain("No such");
    }
  }

  @Test
  void aFileWithOnlyTheContractsKeysGivesEveryPage() throws IOException {
    Path file = root.resolve("bare.json");
    Files.writeString(
        file,
        """
        {"format": 1, "implementation": {"name": "bare", "version": "1", "level": "run"},
         "results": [{"id": "f/a", "feature": "f", "outcome": "fail",
                      "mismatches": [{"type": "wrong-output"}]}]}
        """);
    Path out = root.resolve("bare");
    Reports.write(List.of(DatedRun.read(file)), List.of(), null, out);

    Map.of(
            "index.html", "1 failing",
            "feature.html?id=f", "✗ fail",
            "case.html?id=f/a", "wrong-output",
            "implementation.html?name=bare", "fail: wrong-output",
            "designs.html", "no competing designs",
            "trends.html", "keeps no history")
        .forEach(
            (page, text) -> {
              browser.open(out.toUri() + page);
              assertThat(browser.find("main").getText()).contains(text);
            });
  }

  @Test
  void findsACaseInALaterDataFileAndListsLongResultsInSteps() {
    Path out = root.resolve("large");
    report(out, Fixtures.largeRuns(450, 1));
    browser.open(out.toUri() + "cases.html");
    assertThat(browser.texts(IDS)).hasSize(200);
    browser.find("main button").click();
    assertThat(browser.texts(IDS)).hasSize(400);

    browser.open(out.toUri() + "case.html?id=feature-9/case-89");
    assertThat(browser.texts(".line")).first().asString().startsWith("class C89 ");
  }

  @Test
  void aMissingDataFileIsNamed() throws IOException {
    Path out = root.resolve("damaged");
    report(out, run("x", result("f/a", PASS)).build());
    Files.delete(out.resolve("data/cases-0.js"));
    browser.open(out.toUri() + "cases.html");
    browser.find(".outcomes tbody a").click();

    assertThat(browser.find("[role=alert]").getText()).startsWith("data/cases-0.js is missing");
    assertThat(browser.console()).singleElement().asString().contains("cases-0.js");
  }

  @Test
  void worksUnderASubPathOfAServer() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    Map<String, String> types =
        Map.of(
            "html",
            "text/html",
            "css",
            "text/css",
            "js",
            "text/javascript",
            "svg",
            "image/svg+xml");
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath().substring(1);
          byte[] body = Files.readAllBytes(root.resolve(path));
          exchange
              .getResponseHeaders()
              .set("Content-Type", types.get(path.replaceAll(".*\\.", "")));
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      allowedPrefix =
          "http://127.0.0.1:" + server.getAddress().getPort() + "/under%20a/sub%20path/";
      browser.open(allowedPrefix + "index.html");
      browser.find("a[href^='feature.html']").click();
      browser.find(".outcomes tbody a").click();

      assertThat(browser.find(".diff").getText()).contains("+ three");
    } finally {
      server.stop(0);
    }
  }
}
