package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.reference.design.Designs;
import org.junit.jupiter.api.Test;

/** The suite and the reference agree on which flags contradict each other. */
class FlagConflictsIT {
  @Test
  void theReferenceRefusesExactlyThePairsThatBothFlagsList() {
    Vocabulary vocabulary = Suite.vocabulary(Home.locate());
    for (String first : Designs.ids()) {
      for (String second : Designs.ids()) {
        boolean isRefused = catchThrowable(() -> Designs.features(List.of(first, second))) != null;
        assertThat(vocabulary.flags().get(first).conflicts().contains(second))
            .as("%s lists %s in its conflicts", first, second)
            .isEqualTo(isRefused);
      }
    }
  }
}
