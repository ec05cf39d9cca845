package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.input.TextFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkflowsIT {
  /** From each action's {@code action.yml} at that tag. */
  private static final Map<String, Integer> FIRST_MAJOR_ON_NODE_24 =
      Map.of(
          "actions/checkout",
          5,
          "actions/setup-java",
          5,
          "actions/upload-artifact",
          6,
          "actions/download-artifact",
          7,
          "actions/upload-pages-artifact",
          5,
          "actions/deploy-pages",
          5,
          "dart-lang/setup-dart",
          1);

  private static final Pattern USE = Pattern.compile("uses: (\\S+)@v?(\\S+)");

  @ParameterizedTest
  @ValueSource(strings = {".github/workflows/conformance.yml", "examples/github/conformance.yml"})
  void everyActionRunsOnNode24(String workflow) {
    List<MatchResult> uses =
        USE.matcher(TextFile.read(Conform.HOME.resolve(workflow))).results().toList();

    assertThat(uses)
        .isNotEmpty()
        .allSatisfy(
            use -> {
              assertThat(FIRST_MAJOR_ON_NODE_24).containsKey(use.group(1));
              assertThat(Integer.parseInt(use.group(2)))
                  .as(use.group())
                  .isGreaterThanOrEqualTo(FIRST_MAJOR_ON_NODE_24.get(use.group(1)));
            });
  }
}
