package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.Json;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, with its console and its requests on record. */
final class Browser implements AutoCloseable {
  private static final int MOST_TABS = 80;

  private final ChromeDriver driver;

  private Browser(Path chromium, Path chromedriver) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,900");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox on.
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
  }

  /** Without Chromium this skips the tests and says so, or fails them in a strict build. */
  static Browser start() {
    Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String why = "the dashboard's browser tests need chromium and chromedriver on the PATH";
      assertThat(Boolean.getBoolean("conform.strict")).withFailMessage(why).isFalse();
      System.out.println("Skipped: " + why);
      Assumptions.abort(why);
    }
    return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow());
  }

  private static Optional<Path> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Returns once the page has drawn itself. */
  void open(String address) {
    driver.get(address);
    find("main h1");
  }

  String address() {
    return driver.getCurrentUrl();
  }

  /** Waits for the element. */
  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The texts of the matching elements, without waiting. */
  List<String> texts(String selector) {
    Object texts =
        evaluate("[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
    return ((List<?>) texts).stream().map(Object::toString).toList();
  }

  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript("return " + expression, arguments);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Tab until the element has the focus. */
  void tabTo(String selector) {
    WebElement wanted = find(selector);
    for (int i = 0; i < MOST_TABS && !wanted.equals(driver.switchTo().activeElement()); i++) {
      press(Keys.TAB);
    }
    assertThat(driver.switchTo().activeElement()).as("focus on %s", selector).isEqualTo(wanted);
  }

  /** 0 restores the window's own width. */
  void setWidth(int pixels) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", pixels, "height", 0, "deviceScaleFactor", 0, "mobile", false));
  }

  /** Waits until the expression is true. */
  void await(String expression, Object... arguments) {
    evaluate(
        "new Promise((done) => { const poll = () => ("
            + expression
            + ") ? done(true) : setTimeout(poll, 20); poll(); })",
        arguments);
  }

  void hover(String selector) {
    new Actions(driver).moveToElement(find(selector)).perform();
  }

  /** What the console got since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that pages asked for since the last call. */
  List<String> requests() throws IOException {
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = Json.MAPPER.readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")) {
        addresses.add(event.at("/params/request/url").asText());
      }
    }
    return addresses;
  }

  @Override
  public void close() {
    driver.quit();
  }
}
