package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.reports.Fixtures.HOSTILE;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;
import static org.dartconformance.internal.reports.Fixtures.testCase;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** What the dashboard says of an implementation: scores, causes, restarts and links upstream. */
class ImplementationPagesIT {
  private static final String IDS = ".outcomes tbody small";

  @TempDir static Path root;
  private static Browser browser;

  @BeforeAll
  static void startBrowser() {
    browser = Browser.start();
  }

  @AfterEach
  void hadNoErrorAndNoOutsideRequest() throws IOException {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests()).isNotEmpty().noneMatch(address -> address.startsWith("http"));
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  private static String site(String name, Results... runs) {
    Reports.write(
        Fixtures.dated(runs), List.of(), root.resolve(name + "-history"), root.resolve(name));
    return root.resolve(name).toUri().toString();
  }

  private static Object links(String selector) {
    return browser.evaluate(
        "[...document.querySelectorAll(arguments[0])].map(a => a.href)", selector);
  }

  @Test
  void goesFromTheOverviewToACauseAndItsCase() {
    String reason = "See dart-lang/sdk#7 and https://example.org/8.";
    Results results =
        run(
                "vm",
                result("f/a", FAIL).withKnown(reason),
                result("f/b", FAIL).withKnown(reason),
                result("f/c", FAIL))
            .restarts(new Restarts(7, "the worker exited", 139, HOSTILE, false))
            .build();
    browser.open(site("causes", results) + "index.html");
    browser.tabTo("thead a");
    browser.press(Keys.ENTER);
    browser.find("#known");

    assertThat(browser.texts("#unexpected .cause small")).containsExactly("f/c");
    assertThat(browser.texts("#known .cause > .tag")).containsExactly("2 cases");
    assertThat(links("#known h3 a"))
        .isEqualTo(List.of("https://github.com/dart-lang/sdk/issues/7", "https://example.org/8"));
    assertThat(browser.texts("#restarts").get(0))
        .contains("7 restarts", "Exit code 139", "<img src=x onerror=alert(1)>");
    browser.find("#known .plain a").click();
    assertThat(browser.find(".diff").getText()).contains("+ three");
  }

  @Test
  void everyPageWithAScoreHasBothOfAParser() {
    String site = site("sides", Fixtures.acceptAll().build());

    browser.open(site + "implementation.html?name=lax");
    assertThat(browser.texts(".total .fraction")).containsExactly("accepts 2/2", "rejects 0/1");
    browser.open(site + "feature.html?id=g");
    assertThat(browser.texts(".scores td.faint")).containsExactly("1 parsedrejects: no cases");
    assertThat(browser.texts(".outcome")).containsExactly("✓ accepted");
    browser.open(site + "trends.html");
    assertThat(browser.texts(".legend li")).containsExactly("lax accepts", "lax rejects");
    assertThat(browser.texts("article:first-child .figures td:last-child"))
        .containsExactlyInAnyOrder("accepts 2/2", "rejects 0/1");
  }

  @Test
  void theReferencesPageSaysThatItIsNoEvidence() {
    browser.open(
        site("own", run("reference", result("f/a", PASS)).build())
            + "implementation.html?name=reference");

    assertThat(browser.find(".notice").getText())
        .startsWith("not evidence: The reference was written");
  }

  @Test
  void disputesBugsAndSectionsAreLinksAndFilters() {
    TestCase caught = Fixtures.upstream(testCase("f/bug"), null, "some-one/parser#13");
    String site =
        site(
            "upstream",
            run(
                    "vm",
                    result(caught, PASS, null),
                    Fixtures.disputed("f/open", FAIL),
                    result("f/plain", PASS))
                .build());

    browser.open(site + "case.html?id=f/bug");
    assertThat(links("a[rel=noreferrer]"))
        .isEqualTo(
            List.of(
                "https://example.org/spec#first", "https://github.com/some-one/parser/issues/13"));
    browser.open(site + "case.html?id=f/open");
    assertThat(links("#dispute a")).isEqualTo(List.of("https://example.org/dispute"));
    Map.of(
            "bugs=1",
            List.of("f/bug"),
            "q=parser%2313",
            List.of("f/bug"),
            "disputed=1",
            List.of("f/open"),
            "failing=1",
            List.of())
        .forEach(
            (query, ids) -> {
              browser.open(site + "cases.html?" + query);
              assertThat(browser.texts(IDS)).as(query).isEqualTo(ids);
            });
  }

  @Test
  void anAddressThatIsNoWebPageStaysText() {
    TestCase hostile =
        Fixtures.upstream(
            testCase("f/a"),
            new Dispute(HOSTILE, "javascript:alert(2)"),
            "a/..#1",
            "javascript:alert(3)");
    Results results =
        run("vm", result(hostile, FAIL, null)).features(Fixtures.feature("f", HOSTILE)).build();
    browser.open(site("hostile", results) + "case.html?id=f/a");

    assertThat(browser.texts("main a[href*=':'], [onerror]")).isEmpty();
    assertThat(browser.texts("main").get(0))
        .contains("javascript:alert(1)", "javascript:alert(2)", "javascript:alert(3)", "a/..#1");
  }

  @Test
  void aSharedFileIsStoredOnceAndOpensOnDemand() throws IOException {
    String helper = "int helper = 1;";
    String site =
        site(
            "shared",
            run(
                    "vm",
                    result(Fixtures.sharing(testCase("f/a"), "h.dart", helper), PASS, null),
                    result(Fixtures.sharing(testCase("f/b"), "h.dart", helper), PASS, null))
                .build());
    browser.open(site + "case.html?id=f/b");
    browser.find(".shared summary").click();

    assertThat(browser.find(".shared .line").getText()).isEqualTo(helper);
    assertThat(String.join("", Fixtures.contents(root.resolve("shared/data")).values()))
        .containsOnlyOnce(helper);
  }

  @Test
  void aHugeProgramAndOutputAreCutAroundWhatMatters() {
    String source = "// filler\n".repeat(100_000) + "1.zebra;\n";
    TestCase program = testCase("f/program", "", source, Fixtures.rejects(100_001, "zebra"));
    TestCase output = testCase("f/output", "", "", Fixtures.prints("a\n".repeat(100_000)));
    Mismatch wrong = new Mismatch(Mismatch.Type.WRONG_OUTPUT, null);
    String site =
        site(
            "huge",
            run(
                    "vm",
                    result(output, FAIL, Fixtures.printed("b\n".repeat(8000)), wrong),
                    result(program, PASS, null))
                .build());

    browser.open(site + "case.html?id=f/program");
    assertThat(browser.texts("mark.expected")).containsExactly("zebra");
    assertThat(browser.texts(".line")).hasSizeLessThan(2100).contains("[lines left out]");
    browser.open(site + "case.html?id=f/output");
    assertThat(browser.texts(".diff > *")).hasSizeBetween(2, 100);
    assertThat(browser.texts("main").get(0)).hasSizeLessThan(5000).contains("more characters]");
  }
}
