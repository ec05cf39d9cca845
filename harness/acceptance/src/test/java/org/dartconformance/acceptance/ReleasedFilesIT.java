package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.gate.IdPattern;
import org.dartconformance.internal.core.gate.RetiredIds;
import org.dartconformance.internal.core.results.FindingsFile;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.results.VersionedFile;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.reports.history.HistoryEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with release 0.1.0 still opens, whole. That release wrote the fixtures. */
class ReleasedFilesIT {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @Test
  void everyReleasedIdIsStillACaseOrIsRetired() throws IOException {
    Set<String> live = Suite.load(Home.locate(), List.of()).ids();
    RetiredIds retired = RetiredIds.of(Home.locate());
    List<String> released = Files.readAllLines(RELEASED.resolve("ids.txt"));

    assertThat(released).hasSize(1096 + 368);
    assertThat(released)
        .filteredOn(id -> !live.contains(id) && retired.reasonFor(new IdPattern(id)).isEmpty())
        .as("ids that left the suite and are not in cases/retired.yaml")
        .isEmpty();
  }

  @Test
  void casesKeepTheirVerdictsUnderTheirExpectationFile(@TempDir Path out) throws IOException {
    Conform run =
        Conform.call(
            "run",
            RELEASED.resolve("mine"),
            "--expectations",
            RELEASED.resolve("known.yaml"),
            "--out",
            out,
            "--no-reports");

    assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
    assertThat(run.err()).isEmpty();
    JsonNode stored = json(RELEASED.resolve("results.json")).get("results");
    stored.findParents("source").forEach(testCase -> ((ObjectNode) testCase).remove("file"));
    assertHolds(json(out.resolve("results.json")).get("results"), stored, "results");
  }

  @Test
  void anExpectationFileOfTheSuiteStillNamesKnownFlagsAndCases() {
    Conform check = Conform.call("check", Home.locate().cases(), RELEASED.resolve("dart-3.3.yaml"));

    assertThat(check.exitCode()).as(check.err()).isZero();
    assertThat(check.out()).contains("Expectation files: 1");
  }

  @Test
  void resultsAndFindingsLoseNoValue() throws IOException {
    Path results = RELEASED.resolve("results.json");
    Path findings = RELEASED.resolve("whatif-extension-wins.json");

    assertHolds(Json.MAPPER.valueToTree(ResultsFile.read(results)), json(results), "results");
    assertHolds(
        Json.MAPPER.valueToTree(FindingsFile.read(findings).get(0)), json(findings), "findings");
  }

  @Test
  void historyLosesNoValueAndAllOfThemMakeAReport(@TempDir Path folder) throws IOException {
    Path history = Files.createDirectory(folder.resolve("history"));
    Path stored;
    try (Stream<Path> files = Files.list(RELEASED.resolve("history"))) {
      stored = files.findFirst().orElseThrow();
    }
    Path copy = Files.copy(stored, history.resolve(stored.getFileName()));

    Conform report =
        Conform.call(
            "report",
            RELEASED.resolve("results.json"),
            "--history",
            history,
            "--whatif",
            RELEASED.resolve("whatif-extension-wins.json"),
            "--out",
            folder.resolve("site"));

    assertThat(report.exitCode()).as(report.err()).isZero();
    assertHolds(
        Json.MAPPER.valueToTree(VersionedFile.read(copy, HistoryEntry.class, "history", 1)),
        json(stored),
        "history");
  }

  private static JsonNode json(Path file) throws IOException {
    return Json.MAPPER.readTree(file.toFile());
  }

  /** Later releases may add keys, and may drop none. */
  private static void assertHolds(JsonNode now, JsonNode stored, String path) {
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(
              key ->
                  assertHolds(now.path(key.getKey()), key.getValue(), path + "." + key.getKey()));
    } else if (stored.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(stored.size());
      for (int i = 0; i < stored.size(); i++) {
        assertHolds(now.get(i), stored.get(i), path + "[" + i + "]");
      }
    } else {
      assertThat(now.toString()).as(path).isEqualTo(stored.toString());
    }
  }
}
