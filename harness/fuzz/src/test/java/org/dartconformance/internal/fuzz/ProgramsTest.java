package org.dartconformance.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.junit.jupiter.api.Test;

class ProgramsTest {
  private static List<Program> programs(long seed) throws Exception {
    return new Searches(Searches.FAULTLESS).run(Searches.SUITE.cases(), seed, 60).programs;
  }

  @Test
  void aSeedGivesTheSameDistinctPrograms() throws Exception {
    List<Program> first = programs(7);
    assertThat(first)
        .hasSize(60)
        .doesNotHaveDuplicates()
        .isEqualTo(programs(7))
        .isNotEqualTo(programs(8));
  }

  @Test
  void anOldImplementationGetsNoNewerFeature() throws Exception {
    Searches search =
        new Searches(Searches.FAULTLESS, new Descriptor("old", "3.0.6", Level.RUN, Set.of()))
            .run(Searches.SUITE.cases(), 1, 150);
    assertThat(search.programs).allSatisfy(program -> assertThat(program.flags()).isEmpty());
    assertThat(search.programs)
        .noneMatch(program -> program.source().contains("extension type const Wrapped"));
    assertThat(search.findings).isEmpty();
  }
}
