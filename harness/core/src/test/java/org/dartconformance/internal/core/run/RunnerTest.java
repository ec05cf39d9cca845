package org.dartconformance.internal.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.Fixtures;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.FailureText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
  private static final Runner.Listener DEAF = (result, differences) -> {};

  @TempDir Path root;
  private final ScriptedAdapter adapter = new ScriptedAdapter();

  private static String echo(String id, String source, String more) {
    return "- {id: "
        + id
        + ", source: "
        + source
        + ", expect: {stdout: "
        + source
        + "}"
        + more
        + "}\n";
  }

  private Plan plan(String cases, int repeat, boolean force, Shard shard) {
    Suite suite = new Fixtures(root).suite(cases);
    RunOptions options =
        new RunOptions(
            "scripted",
            null,
            1,
            Duration.ofMillis(300),
            Isolation.BATCH,
            shard,
            repeat,
            force,
            false);
    return new Plan(suite, suite.cases(), options, adapter, Expectations.NONE, null);
  }

  private Results run(String cases, int repeat, boolean force) throws Exception {
    return Runner.run(plan(cases, repeat, force, null), DEAF).results();
  }

  @Test
  void anAdapterThatHangsOrThrowsCostsOneCase() throws Exception {
    Results results =
        run(echo("c", "x", "") + echo("a", "hang", "") + echo("b", "throw", ""), 1, false);

    assertThat(results.results())
        .extracting(CaseResult::id, CaseResult::outcome)
        .containsExactly(
            tuple("demo/a", Outcome.TIMEOUT),
            tuple("demo/b", Outcome.CRASH),
            tuple("demo/c", Outcome.PASS));
    assertThat(results.finished()).isTrue();
  }

  @Test
  void aCaseWhoseFlagIsLackedIsNotTriedButItsTwinIs() throws Exception {
    CaseResult result =
        run(echo("a", "x", ", needs: [old, new], desugared: y"), 1, false).results().get(0);

    assertThat(result.outcome()).isEqualTo(Outcome.UNSUPPORTED);
    assertThat(result.twin().outcome()).isEqualTo(Outcome.FAIL);
    assertThat(adapter.seen).containsExactly(new Program("y", Map.of(), Set.of("old")));
  }

  @Test
  void forceTriesItWithoutThatFlag() throws Exception {
    assertThat(run(echo("a", "x", ", needs: [old, new]"), 1, true).results().get(0).outcome())
        .isEqualTo(Outcome.PASS);
    assertThat(adapter.seen).containsExactly(new Program("x", Map.of(), Set.of("old")));
  }

  @Test
  void oneBadRepeatMakesACaseFlaky() throws Exception {
    Results results = run(echo("a", "flip", "") + echo("b", "x", ""), 3, false);

    assertThat(results.results())
        .extracting(CaseResult::outcome, CaseResult::flaky)
        .containsExactly(
            tuple(Outcome.FAIL, List.of(Outcome.PASS, Outcome.FAIL)),
            tuple(Outcome.PASS, List.of()));
    assertThat(results.differences())
        .extracting(Difference::type)
        .containsExactly(Difference.Type.FLAKY);
  }

  @Test
  void anImplementationThatStopsStartingKeepsWhatWasFinished() throws Exception {
    Runner.Ending ending =
        Runner.run(plan(echo("a", "x", "") + echo("b", "vanish", ""), 1, false, null), DEAF);

    assertThat(ending.failure()).hasMessage("gone");
    assertThat(ending.results().results()).extracting(CaseResult::id).containsExactly("demo/a");
    assertThat(ending.results().finished()).isFalse();
    assertThat(ending.results().gate().holds()).isFalse();
  }

  @Test
  void aBatchThatThrowsIsRetriedSingly() throws Exception {
    BatchImplementation batching =
        new BatchImplementation() {
          @Override
          public Descriptor descriptor() {
            return adapter.descriptor();
          }

          @Override
          public int batchSize() {
            return 10;
          }

          @Override
          public void observeAll(List<Program> programs, Listener listener)
              throws StartException, InterruptedException {
            for (int i = 0; i < programs.size(); i++) {
              listener.observed(i, adapter.observe(programs.get(i)));
            }
          }
        };
    List<Program> programs =
        Stream.of("a", "throw", "b").map(text -> new Program(text, Map.of(), Set.of())).toList();

    assertThat(
            Dispatcher.observe(
                batching,
                new Settings(Duration.ofSeconds(5), 1, Isolation.BATCH, Set.of()),
                programs))
        .containsExactly(
            new Observation.Ran(List.of(), "a", null),
            new Observation.Crashed("the adapter threw java.lang.IllegalStateException: broken"),
            new Observation.Ran(List.of(), "b", null));
  }

  @Test
  void shardsPartitionTheCasesEvenly() {
    String cases =
        IntStream.range(0, 11).mapToObj(i -> echo("c" + i, "x", "")).collect(Collectors.joining());
    List<List<TestCase>> shards =
        IntStream.rangeClosed(1, 3)
            .mapToObj(i -> plan(cases, 1, false, new Shard(i, 3)).cases())
            .toList();

    assertThat(shards).map(List::size).containsExactly(4, 4, 3);
    assertThat(shards.stream().flatMap(List::stream).map(TestCase::id).distinct()).hasSize(11);
  }

  @Test
  void bazelCountsShardsFromZeroAndWantsItsFileTouched() {
    Path status = root.resolve("status");

    assertThat(
            BazelSharding.fromEnvironment(
                Map.of(
                    "TEST_TOTAL_SHARDS",
                    "3",
                    "TEST_SHARD_INDEX",
                    "0",
                    "TEST_SHARD_STATUS_FILE",
                    status.toString())))
        .contains(new Shard(1, 3));
    assertThat(status).exists();
    assertThat(BazelSharding.fromEnvironment(Map.of())).isEmpty();
    assertThatThrownBy(
            () ->
                BazelSharding.fromEnvironment(
                    Map.of("TEST_TOTAL_SHARDS", "3", "TEST_SHARD_INDEX", "3")))
        .hasMessageContaining("TEST_SHARD_INDEX is '3'");
  }

  @Test
  void resultsReadBackAsTheyWereWritten() throws Exception {
    Results results =
        run(
            echo("a", "x", ", files: {l.dart: ''}")
                + "- {id: b, source: p, expect: {diagnostics: [{at: p}]}}",
            1,
            false);

    assertThat(ResultsFile.read(ResultsFile.write(results, root))).isEqualTo(results);
  }

  @Test
  void aFailureShowsPlaceRuleProgramAndRerun() throws Exception {
    Plan plan =
        plan(
            """
            - id: a
              title: "A \\e[31mtitle"
              rules: [first-rule]
              source: |
                one
                  two three
              expect:
                diagnostics: [{at: three, kind: type-mismatch}]
            """,
            1,
            false,
            null);
    Results results = Runner.run(plan, DEAF).results();

    assertThat(
            FailureText.of(plan, results.results().get(0), results.differences().get(0))
                .replace(root.toRealPath() + "/", ""))
        .isEqualTo(
            """
            NEW FAILURE demo/a (expected pass, got fail [missing-error])
              cases/demo/topic.yaml:2: A \\u{1b}[31mtitle
              rule first-rule: The first rule.

                 1 | one
                 2 |   two three
                   |       ^^^^^ expected type-mismatch error

              missing-error: expected type-mismatch error at main.dart:2, but none was reported
              rerun: ./conform run --impl scripted --filter demo/a
            """);
  }
}
