package org.dartconformance.acceptance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.WholeRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the site from real runs, and recomputes its figures from the raw JSON of the results. */
class RealSiteIT {
  private static final List<String> DARTS = List.of("dart-3.7", "dart-3.3", "dart-3.0");

  /** The reference, and then the Darts that ran the whole suite and not a sample. */
  private static final List<String> NAMES = new ArrayList<>(List.of("reference"));

  /** A cell of the overview: the query of its link, its fraction, and the words beside that. */
  private static final Pattern CELL =
      Pattern.compile(
          "href=\"cases.html\\?([^\"]*?)(?:&amp;failing=1)?\">\\s*<strong>\\d+%</strong>\\s*"
              + "<span class=\"fraction\">(.*?)</span>\\s*<small[^>]*>(.*?)</small>");

  private static final Pattern EVIDENCE =
      Pattern.compile("evidence=([a-z-]+)\">\\s*<strong>([\\d,]+)</strong>");

  @TempDir static Path folder;
  private static final Map<String, JsonNode> RESULTS = new LinkedHashMap<>();
  private static String overview;

  @BeforeAll
  static void runAndReport() throws IOException {
    DARTS.forEach(Installed::require);
    DARTS.stream().filter(name -> !WholeRun.on(name).sampled()).forEach(NAMES::add);
    List<Object> report = new ArrayList<>(List.of("report", "--out", folder.resolve("site")));
    for (String name : NAMES) {
      Path out = WholeRun.on(name).out();
      Conform run = WholeRun.on(name).call();
      assertThat(run.out()).as(run.err()).contains("Dashboard: ", "Allure results: ");
      RESULTS.put(
          name, new ObjectMapper().readTree(out.resolve("results.json").toFile()).get("results"));
      report.add(out);
    }
    assertThat(Conform.call(report.toArray()).exitCode()).isZero();
    overview = Files.readString(folder.resolve("site/index.html"));
  }

  @Test
  void everyCellAndTotalFollowsFromTheResults() {
    Map<String, List<String>> outcomes = new TreeMap<>();
    RESULTS.forEach(
        (name, results) -> {
          for (JsonNode result : results) {
            if (result.at("/case/disputed").isObject()) {
              continue;
            }
            String scope = result.at("/case/proposal").asBoolean() ? "proposed" : "shipped";
            String total = "scope=" + scope + "&impl=" + name;
            for (String cell :
                List.of(total, "feature=" + result.get("feature").asText() + "&" + total)) {
              outcomes
                  .computeIfAbsent(cell, key -> new ArrayList<>())
                  .add(result.get("outcome").asText());
            }
          }
        });
    Map<String, String> recomputed = new TreeMap<>();
    outcomes.forEach((cell, all) -> recomputed.put(cell, figures(all)));
    Map<String, String> shown = new TreeMap<>();
    CELL.matcher(overview)
        .results()
        .forEach(
            cell ->
                shown.put(
                    cell.group(1).replace("&amp;", "&"),
                    (cell.group(2) + " " + cell.group(3)).replaceAll("<.*?>|,", "").strip()));

    assertThat(shown).hasSizeGreaterThan(10 * NAMES.size()).isEqualTo(recomputed);
  }

  private static String figures(List<String> outcomes) {
    int pass = Collections.frequency(outcomes, "pass");
    int unsupported = Collections.frequency(outcomes, "unsupported");
    int failing = outcomes.size() - pass - unsupported;
    return (pass + "/" + outcomes.size())
        + (failing > 0 ? " " + failing + " failing" : "")
        + (unsupported > 0 ? " " + unsupported + " unsupported" : "");
  }

  @Test
  void theEvidenceFollowsFromTheResults() {
    List<String> levels = new ArrayList<>();
    for (int i = 0; i < RESULTS.get("reference").size(); i++) {
      List<String> darts = NAMES.subList(1, NAMES.size());
      if (anyPasses(darts, i, "/outcome")) {
        levels.add("confirmed");
      } else if (anyPasses(darts, i, "/twin/outcome")) {
        levels.add("twin-confirmed");
      } else {
        levels.add(
            anyPasses(List.of("reference"), i, "/outcome") ? "reference-only" : "unconfirmed");
      }
    }

    assertThat(EVIDENCE.matcher(overview).results())
        .hasSize(4)
        .allSatisfy(
            tile ->
                assertThat(Integer.parseInt(tile.group(2).replace(",", "")))
                    .as(tile.group(1))
                    .isEqualTo(Collections.frequency(levels, tile.group(1))));
  }

  private static boolean anyPasses(List<String> names, int position, String pointer) {
    return names.stream()
        .anyMatch(name -> RESULTS.get(name).get(position).at(pointer).asText().equals("pass"));
  }
}
