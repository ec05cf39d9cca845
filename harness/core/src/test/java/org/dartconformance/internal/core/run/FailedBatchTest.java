package org.dartconformance.internal.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.junit.jupiter.api.Test;

/** A batch on which an adapter throws is tried again singly, and that leaves a trace. */
class FailedBatchTest {
  private static final String THREW = "the adapter threw java.lang.IllegalStateException: broken";

  private record Frail(Predicate<List<String>> throwsOn) implements BatchImplementation {
    @Override
    public Descriptor descriptor() {
      return new Descriptor("frail", "1", Level.PARSE, Set.of());
    }

    @Override
    public int batchSize() {
      return 10;
    }

    @Override
    public void observeAll(List<Program> programs, Listener listener) {
      if (throwsOn.test(programs.stream().map(Program::source).toList())) {
        throw new IllegalStateException("broken");
      }
      for (int i = 0; i < programs.size(); i++) {
        listener.observed(i, new Observation.Analysed(List.of()));
      }
    }
  }

  private static List<Restart> restarts(Predicate<List<String>> throwsOn) throws Exception {
    List<Restart> restarts = new CopyOnWriteArrayList<>();
    Dispatcher.observe(
        new Frail(throwsOn),
        new Settings(Duration.ofMinutes(1), 1, Isolation.BATCH, Set.of()),
        Stream.of("a", "b").map(source -> new Program(source, Map.of(), Set.of())).toList(),
        index -> false,
        restarts::add,
        (index, seen) -> {});
    return restarts;
  }

  @Test
  void itIsUnexplainedIfEachProgramPassesAlone() throws Exception {
    assertThat(restarts(sources -> false)).isEmpty();
    assertThat(restarts(sources -> sources.size() > 1))
        .containsExactly(new Restart(THREW, null, "", false));
  }

  @Test
  void itIsExplainedIfOneProgramIsToBlame() throws Exception {
    assertThat(restarts(sources -> sources.contains("b")))
        .containsExactly(new Restart(THREW, null, "", true));
  }
}
