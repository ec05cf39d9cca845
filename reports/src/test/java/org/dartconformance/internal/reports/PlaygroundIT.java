package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.PlaygroundSite.base64Url;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.reports.site.Page;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;

/** The playground as a reader uses it, from a folder. */
class PlaygroundIT {
  private static final String LAMP =
      """
      class Lamp { String get state => 'own'; }
      extension Dim on Lamp { String get state => 'added'; }
      void main() { print('é'); print(Lamp().state); }
      """;

  @TempDir static Path root;
  private static Browser browser;
  private static String site;

  @BeforeAll
  static void start() throws IOException {
    TestCase lamp = Fixtures.testCase("f/lamp", "A lamp", LAMP, Fixtures.prints("é\nown"));
    site = PlaygroundSite.write(root.resolve("a site"), result(lamp, PASS, null));
    browser = Browser.start();
    browser.open(site + "index.html");
    browser.requests();
  }

  @AfterEach
  void hadNoErrorAndNoOutsideRequest() throws IOException {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests())
        .filteredOn(address -> !address.startsWith("data:") && !address.startsWith("blob:"))
        .allSatisfy(address -> assertThat(address).startsWith(site));
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  /** An open playground only gets a new fragment, which saves starting the reference again. */
  private static void open(String fragment) {
    if (browser.address().startsWith(site + "playground.html#")) {
      browser.evaluate("document.querySelector('#results').removeAttribute('aria-busy')");
      browser.evaluate("history.replaceState(null, '', '#')");
    }
    browser.open(site + "playground.html" + fragment);
    awaitResults();
  }

  private static void openCode(String source, String more) {
    open("#code=" + base64Url(source) + more);
  }

  private static void awaitResults() {
    browser.find("#results[aria-busy=false]");
  }

  private static String text(String selector) {
    return String.join("", browser.texts(selector));
  }

  private static String copy(String button) {
    browser.find(button).click();
    return browser.find("#copied").getDomProperty("value");
  }

  private static void typeAtTheEnd(String text) {
    browser.find(".CodeMirror").click();
    browser.evaluate("document.querySelector('.CodeMirror').CodeMirror.execCommand('goDocEnd')");
    browser.press(text);
    awaitResults();
  }

  @Test
  void aCaseIsOpenedEditedSwitchedSharedAndReopened() {
    browser.open(site + "case.html?id=f/lamp");
    browser.find("a.try").click();
    awaitResults();
    assertThat(text("#output")).isEqualTo("é\nown\n");

    typeAtTheEnd("int n = missing;");
    assertThat(browser.texts(".underlined-error")).containsExactly("missing");
    assertThat(text("#output")).startsWith("main.dart:4:9 error:");
    typeAtTheEnd(" int missing = 1;");
    assertThat(browser.texts(".underlined-error")).isEmpty();

    browser.tabTo("input[value=extension-wins]");
    browser.press(Keys.SPACE);
    awaitResults();
    assertThat(text("#comparison")).contains("change the result");
    assertThat(browser.texts("#results mark")).containsExactly("own\n", "added\n");

    String link = copy("#copy-link");
    assertThat(link)
        .isEqualTo(
            site
                + "playground.html#code="
                + base64Url(LAMP + "int n = missing; int missing = 1;")
                + "&flags=extension-wins");
    browser.open(site + "index.html");
    browser.open(link);
    awaitResults();
    assertThat(text("#today")).isEqualTo("é\nown\n");
    assertThat(text("#output")).isEqualTo("é\nadded\n");
  }

  @Test
  void pointingAtAUseShowsItsMeaningUnderEach() {
    openCode(LAMP, "&flags=extension-wins");

    browser.hover(".changed-use");

    assertThat(browser.texts("#pointer dd"))
        .containsExactly(
            "the getter state of the class Lamp (main.dart), of static type String",
            "the getter state of the extension Dim (main.dart), of static type String");
  }

  @Test
  void aDesignOpensWithItsFlagAndAContradictionIsExplained() {
    browser.open(site + "playground.html?flag=extension-wins");
    awaitResults();
    assertThat(text("#output")).endsWith("from the extension\n");

    browser.find("input[value=extension-clash-error]").click();
    awaitResults();

    assertThat(browser.texts("label:has(:checked) b")).containsExactly("extension-clash-error");
    assertThat(text(".switches .notice")).contains("Switched off extension-wins", "contradicts");
    assertThat(text("#output")).contains("error:");
  }

  @Test
  void aSecondFileIsAddedAndShared() {
    openCode("import 'lib.dart'; void main() => print(x);", "");
    browser.find(".files form button").click();
    browser.press("const x = 7;");
    awaitResults();

    String link = copy("#copy-link");
    open(link.substring(link.indexOf('#')));

    assertThat(text("#output")).isEqualTo("7\n");
    assertThat(browser.texts("[aria-pressed]")).containsExactly("main.dart", "lib.dart");
  }

  static Stream<Program> programsToCopy() {
    return Stream.of(
        new Program(LAMP, Map.of(), Set.of("extension-wins")),
        program("\t main() { print(' #a\\u0007\\u2028'); print(''); }\r\n\n", Map.of()),
        program("main() { print('a: b'); throw StateError('no'); }", Map.of()),
        program("main() {}", Map.of()),
        program("main() {\n", Map.of()),
        program(
            "import 'a b/c.dart';\nmain() => 1.zebra;\n", Map.of("a b/c.dart", "int x = '';\n")));
  }

  private static Program program(String source, Map<String, String> files) {
    return new Program(source, files, Set.of());
  }

  @ParameterizedTest
  @MethodSource("programsToCopy")
  void aCopiedCaseHoldsTheProgramAndPasses(Program program, @TempDir Path folder) throws Exception {
    openCode(
        program.source(),
        "&flags="
            + String.join(",", program.flags())
            + "&files="
            + base64Url(Json.MAPPER.writeValueAsString(program.files())));
    Path file = Files.writeString(folder.resolve("copied.yaml"), copy("#copy-case"));

    Suite suite = Suite.load(Home.locate(), List.of(file));
    TestCase copied = suite.cases().get(0);

    assertThat(suite.warningLines()).isEmpty();
    assertThat(copied.program()).isEqualTo(program);
    try (Implementation reference = PlaygroundSite.referenceOnTheJvm()) {
      Judge judge = new Judge(Level.RUN, suite.vocabulary().kinds());
      assertThat(judge.judge(copied, reference.observe(program)).outcome()).isEqualTo(PASS);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          main() { while (true) {} }                                    | stopped after 2 seconds
          main() { while (true) print("x" * 5000); }                    | printed more than
          f() => f(); main() { try { f(); } catch (e) { print(e); } }   | more deeply than the browser
          main() { var l = []; for (;;) l.add(List.filled(2000000, 0)); } | allocating more than
          import "dart:io"; main() {}                                   | does not support
          """)
  void aRunawayProgramEndsWithAMessageAndThePageLivesOn(String source, String message) {
    openCode("main() {}", "");
    // On a busy machine, the time limit must not end the programs that other limits should.
    browser.evaluate(
        "worker.timeLimitSeconds = arguments[0]", message.contains("seconds") ? 2 : 50);
    openCode(source, "");
    assertThat(text("#output")).contains(message);
    browser.evaluate("worker.timeLimitSeconds = 50");

    openCode("main() => print(6 * 7);", "");
    assertThat(text("#output")).isEqualTo("42\n");
  }

  static Stream<String[]> brokenLinks() {
    return Stream.of(
        new String[] {"#code=%%%", "not UTF-8 text in Base64URL"},
        new String[] {"#code=_w", "not UTF-8 text in Base64URL"},
        new String[] {"#flags=variance", "no “code”"},
        new String[] {"#code=&files=" + base64Url("{\"../a.dart\": \"\"}"), "relative paths"},
        new String[] {"#code=&flags=constructor", "a flag that this reference lacks"},
        new String[] {"#code=" + "QUFB".repeat(60_000), "too long"});
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("brokenLinks")
  void aBrokenLinkSaysWhatIsWrong(String fragment, String message) {
    open(fragment);

    assertThat(text("[role=alert]")).contains(message);
  }

  @Test
  void aSharedProgramsTextStaysText() {
    String markup = "<img src=x onerror=alert(1)>";
    openCode(
        "main() { print('" + markup + "'); throw '" + markup + "'; }",
        "&flags=" + markup + "&files=" + base64Url("{\"" + markup + "\": \"\"}"));

    assertThat(text("#output")).isEqualTo(markup + "\nUncaught String: " + markup);
    assertThat(browser.texts("[aria-pressed]")).contains(markup);
    assertThat(browser.texts("main img")).isEmpty();
  }

  @Test
  void itFitsAPhone() {
    browser.setWidth(360);
    try {
      openCode(LAMP, "&flags=extension-wins");
      assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(360);
    } finally {
      browser.setWidth(0);
    }
  }

  @Test
  void itIsAtMostAMegabyteCompressedAndNoOtherPageLoadsIt() throws IOException {
    Page page = Page.PLAYGROUND;
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    for (String name : Stream.concat(page.scripts().stream(), page.styles().stream()).toList()) {
      try (OutputStream out = new GZIPOutputStream(compressed)) {
        Files.copy(root.resolve("a site").resolve(name), out);
      }
    }

    assertThat(compressed.size()).isBetween(100_000, 1_000_000);
    for (Page other : Page.values()) {
      assertThat(
              Files.readString(root.resolve("a site").resolve(other.file()))
                  .contains("playground/"))
          .as(other.file())
          .isEqualTo(other == page);
    }
  }
}
