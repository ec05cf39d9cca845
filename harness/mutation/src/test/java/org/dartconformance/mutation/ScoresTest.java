package org.dartconformance.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScoresTest {
  @Test
  void aClassCountsOnceForTheFirstFeatureThatMatches() {
    Scores scores =
        new Scores(
            List.of(
                line("r.design.Wins", "KILLED"),
                line("r.design.Wins$1", "TIMED_OUT"),
                line("r.design.Wins", "SURVIVED"),
                line("r.design.Other", "NO_COVERAGE"),
                line("r.design.Other", "RUN_ERROR")));

    assertThat(scores.table(List.of("wins=*.Lost,*.Wins*", "none=*.Gone", "shared=*.design.*")))
        .endsWith(
            """
            | wins | 3 | 2 | 1 | 0 | 66.7% |
            | shared | 2 | 0 | 0 | 1 | 0.0% |
            | **Total** | 5 | 2 | 1 | 1 | 40.0% |
            """);
  }

  @Test
  void nineInTenSufficeAndFewerDoNot() {
    assertThat(scores(90, 10).suffice()).isTrue();
    assertThat(scores(899, 101).suffice()).isFalse();
    assertThat(scores(0, 0).suffice()).isFalse();
  }

  private static Scores scores(int killed, int survived) {
    List<String> csv = new ArrayList<>(Collections.nCopies(killed, line("A", "KILLED")));
    csv.addAll(Collections.nCopies(survived, line("A", "SURVIVED")));
    return new Scores(csv);
  }

  private static String line(String className, String status) {
    return "A.java," + className + ",Mutator,method,7," + status + ",none";
  }
}
