package org.dartconformance.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.execution.ProgramRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceAdapterTest {
  private final Implementation reference = start(Duration.ofMinutes(2));

  private static Implementation start(Duration timeout) {
    return new ReferenceAdapter().start(new Settings(timeout, 1, Isolation.BATCH, Set.of()));
  }

  private static Program program(String source, String... flags) {
    return new Program(source, Map.of(), Set.of(flags));
  }

  private static Observation printed(String stdout) {
    return new Observation.Ran(List.of(), stdout, null);
  }

  @AfterEach
  void close() {
    reference.close();
  }

  @Test
  void isFoundAsAServiceAndHasEveryFlag() {
    assertThat(ServiceLoader.load(Adapter.class)).extracting(Adapter::name).contains("reference");
    assertThat(reference.descriptor().level()).isEqualTo(Level.RUN);
    assertThat(reference.descriptor().flags())
        .hasSameSizeAs(Designs.FLAGS)
        .contains("dot-shorthands", "metaobjects");
  }

  @Test
  void anUncaughtErrorKeepsTheOutputBeforeIt() throws Exception {
    Observation observed =
        reference.observe(
            program(
                "class E extends StateError { E() : super('x'); } void main() { print(1); throw E(); }"));
    assertThat(observed)
        .isEqualTo(
            new Observation.Ran(
                List.of(), "1\n", new Thrown("E", List.of("StateError", "Error"), "Bad state: x")));
  }

  @Test
  void anErrorWhoseToStringThrowsIsStillDescribed() throws Exception {
    Observation observed =
        reference.observe(
            program("class E { String toString() => throw this; } void main() => throw E();"));
    assertThat(observed)
        .isEqualTo(
            new Observation.Ran(List.of(), "", new Thrown("E", List.of(), "Instance of 'E'")));
  }

  @ParameterizedTest
  @CsvSource({
    "extension-wins, extension-clash-error",
    "static-extensions, static-extension-declarations"
  })
  void contradictingFlagsAreRefusedByName(String first, String second) throws Exception {
    assertThat(reference.observe(program("void main() {}", first, second)))
        .isInstanceOfSatisfying(
            Observation.Unsupported.class,
            refusal -> assertThat(refusal.reason()).contains(first, second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      import 'dart:io'; void main() => exit(1);                                      | dart:io
      void main() { dynamic u = Uri.parse('a'); u.toFilePath(); }                    | toFilePath
      void main() => print(const bool.fromEnvironment('dart.vm.product'));           | dart.vm.product
      """)
  void whatIsNotModelledIsNamed(String source, String construct) throws Exception {
    assertThat(reference.observe(program(source)))
        .isInstanceOfSatisfying(
            Observation.Unsupported.class,
            refusal -> assertThat(refusal.reason()).contains(construct));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void main() { while (true) {} }",
        "void main() { switch (1) { again: case 1: continue again; } }",
        "void main() { for (;;) { try { for (;;) {} } catch (e) {} finally { continue; } } }",
        "void main() async { while (true) await null; }",
        "import 'dart:async'; void main() { Timer.periodic(Duration(days: 1), (_) {}); }",
        "void f() { try { f(); } catch (e) { f(); } } void main() => f();"
      })
  void anEndlessProgramTimesOutAndItsThreadStops(String source) throws Exception {
    try (Implementation impatient = start(Duration.ofMillis(300))) {
      assertThat(impatient.observe(program(source))).isInstanceOf(Observation.TimedOut.class);
    }
    assertThatNoProgramIsRunning();
  }

  @Test
  void anEndlessCompilationTimesOutAndItsThreadStops() throws Exception {
    StringBuilder source = new StringBuilder("var a0 = 0; var b0 = 0;");
    for (int i = 1; i <= 64; i++) {
      source.append("var a%1$d = (a%2$d, a%2$d), b%1$d = (b%2$d, b%2$d);".formatted(i, i - 1));
    }
    anEndlessProgramTimesOutAndItsThreadStops(source + "void main() { a64 = b64; }");
  }

  @Test
  void anInterruptStopsTheProgram() throws Exception {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> reference.observe(program("void main() { while (true) {} }")))
        .isInstanceOf(InterruptedException.class);
    reference.close();
    assertThatNoProgramIsRunning();
  }

  private static void assertThatNoProgramIsRunning() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals(ReferenceAdapter.NAME)) {
        thread.join(60_000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      void main() { while (true) print('x' * 1000); }                                | printed
      void main() { var s = 'x'; while (true) s = '$s$s'; }                          | memory
      void main() { Object? o; while (true) o = (o, o, o, o, o, o, o, o); }          | memory
      void main() => List.filled(1 << 30, 0);                                        | MB
      void main() { var all = []; while (true) all.add(List.filled(100000, 0)); }    | memory
      """)
  void aGreedyProgramIsStoppedAndTheNextOneRuns(String source, String limit) throws Exception {
    assertThat(reference.observe(program(source)))
        .isInstanceOfSatisfying(
            Observation.Crashed.class, crash -> assertThat(crash.detail()).contains(limit));
    assertThat(reference.observe(program("void main() => print(2);"))).isEqualTo(printed("2\n"));
  }

  @Test
  void aHeavyProgramIsNotBlamedForARunawayOneBesideIt() throws Exception {
    String runaway = "void main() { var all = []; while (true) all.add('x' * 100000); }";
    String heavy =
        """
        void main() {
          final kept = [for (var i = 0; i < 50; i++) 'x' * 1000000];
          for (var i = 0; i < 2000; i++) kept[0] = 'y' * 1000000;
          print(kept.length);
        }
        """;
    List<Observation> observed = observeAtOnce(List.of(heavy, runaway, heavy, runaway));
    assertThat(observed)
        .containsExactly(
            printed("50\n"),
            ProgramRunner.OUT_OF_MEMORY,
            printed("50\n"),
            ProgramRunner.OUT_OF_MEMORY);
  }

  @Test
  void aZoneThatInterceptsCallbacksIsUnsupported() throws Exception {
    whatIsNotModelledIsNamed(
        """
        import 'dart:async';
        final hooks = ZoneSpecification(errorCallback: (self, parent, zone, error, trace) => null);
        void main() => runZoned(() {}, zoneSpecification: hooks);
        """,
        "ZoneSpecification");
  }

  @Test
  void garbageDoesNotCountAgainstAProgram() throws Exception {
    String source =
        "void main() { var n = 0; for (var i = 0; i < 2000; i++) n += ('x' * 1000000).length; print(n); }";
    assertThat(reference.observe(program(source))).isEqualTo(printed("2000000000\n"));
  }

  @Test
  void constantsThatShareTheirPartsStaySmall() throws Exception {
    StringBuilder source = new StringBuilder("const Object a0 = 0, b0 = 0;");
    for (int i = 1; i <= 64; i++) {
      source.append(
          "const Object a%1$d = [a%2$d, a%2$d], b%1$d = [b%2$d, b%2$d];".formatted(i, i - 1));
    }
    source.append("void main() => print(identical(a64, b64));");
    assertThat(reference.observe(program(source.toString()))).isEqualTo(printed("true\n"));
  }

  @Test
  void timersTakeNoRealTime() throws Exception {
    String source =
        "void main() async { var w = Stopwatch()..start(); await Future.delayed(Duration(days: 3)); print(w.elapsed.inDays); }";
    assertThat(reference.observe(program(source))).isEqualTo(printed("3\n"));
  }

  @Test
  void parallelRunsShareNoState() throws Exception {
    List<String> sources = new ArrayList<>();
    List<Observation> expected = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      sources.add(
          "var all = {%d: 'x'}; void main() async { await null; all[-1] = 'y'; print(all.keys.toList()..sort()); }"
              .formatted(i));
      expected.add(printed("[-1, " + i + "]\n"));
    }
    assertThat(observeAtOnce(sources)).isEqualTo(expected);
  }

  private List<Observation> observeAtOnce(List<String> sources) throws Exception {
    List<Callable<Observation>> runs = new ArrayList<>();
    for (String source : sources) {
      runs.add(() -> reference.observe(program(source)));
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Observation> observed = new ArrayList<>();
      for (Future<Observation> run : pool.invokeAll(runs)) {
        observed.add(run.get());
      }
      return observed;
    } finally {
      pool.shutdownNow();
    }
  }
}
