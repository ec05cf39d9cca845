package org.dartconformance.internal.adapters.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.api.Thrown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final Duration SHORT = Duration.ofMillis(1500);

  private static ProcessBuilder fake(String... arguments) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                Path.of(
                        URI.create(
                            FakeWorker.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                    .toString(),
                FakeWorker.class.getName()));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }

  private static Workers start(ProcessBuilder process, Duration timeout, Isolation isolation)
      throws Exception {
    return Workers.start(
        new WorkerCommand(
            process,
            PATIENT,
            Set.of("syntax", "type-mismatch"),
            message -> message.startsWith("Expected") ? "syntax" : null),
        new Settings(timeout, 1, isolation, Set.of("variance")),
        () -> {});
  }

  private static Program program(String source) {
    return new Program(source, Map.of(), Set.of());
  }

  private static List<Observation> observe(Duration timeout, String... sources) throws Exception {
    Observation[] seen = new Observation[sources.length];
    try (Workers workers = start(fake(), timeout, Isolation.BATCH)) {
      workers.observeAll(
          Stream.of(sources).map(WorkersTest::program).toList(),
          (index, observation) -> {
            assertThat(seen[index]).as("an earlier report on program " + index).isNull();
            seen[index] = observation;
          });
    }
    assertThat(ProcessHandle.current().children()).isEmpty();
    return List.of(seen);
  }

  /** What the program gives among innocent ones, which must all keep their own results. */
  private static Observation amongOthers(Duration timeout, String source) throws Exception {
    List<Observation> seen = new ArrayList<>(observe(timeout, "a", "b", source, "c", "d"));
    Observation own = seen.remove(2);
    assertThat(seen).containsExactly(printed("a"), printed("b"), printed("c"), printed("d"));
    return own;
  }

  private static Observation printed(String text) {
    return new Observation.Ran(List.of(), text, null);
  }

  private static String crashOf(Observation observation) {
    assertThat(observation).isInstanceOf(Observation.Crashed.class);
    return ((Observation.Crashed) observation).detail();
  }

  @Test
  void theHandshakeDescribesTheWorker() throws Exception {
    try (Workers workers =
        start(fake(FakeWorker.HELLO.replace("}", ",'batch':7}")), PATIENT, Isolation.BATCH)) {
      assertThat(workers.descriptor())
          .isEqualTo(new Descriptor("fake", "1.2", Level.RUN, Set.of("variance")));
      assertThat(workers.batchSize()).isEqualTo(7);
      assertThat(workers.observe(new Program("a", Map.of(), Set.of("enum-parse"))))
          .isEqualTo(new Observation.Unsupported("needs enum-parse"));
    }
  }

  @Test
  void readsEverySortOfAnswer() throws Exception {
    assertThat(
            observe(
                PATIENT,
                "{'type':'analysed','id':ID,'diagnostics':[{'line':2,'message':'Expected x'},{'severity':'warning','file':'a.dart','line':3,'column':4,'kind':'type-mismatch','message':'m'}]}",
                "{'type':'ran','id':ID,'stdout':'s','thrown':{'type':'_E','supertypes':['Error'],'message':'m'}}",
                "{'type':'ran','id':ID,'stdout':'','thrown':null}",
                "{'type':'unsupported','id':ID,'detail':'u'}",
                "{'type':'timed-out','id':ID,'detail':'t'}",
                "{'type':'crashed','id':ID,'detail':'c'}"))
        .containsExactly(
            new Observation.Analysed(
                List.of(
                    new Diagnostic(
                        Diagnostic.Severity.ERROR, "main.dart", 2, 0, "syntax", "Expected x"),
                    new Diagnostic(
                        Diagnostic.Severity.WARNING, "a.dart", 3, 4, "type-mismatch", "m"))),
            new Observation.Ran(List.of(), "s", new Thrown("_E", List.of("Error"), "m")),
            printed(""),
            new Observation.Unsupported("u"),
            new Observation.TimedOut("t"),
            new Observation.Crashed("c"));
  }

  private static List<Restart> restartsOn(String... sources) throws Exception {
    try (Workers workers = start(fake(), PATIENT, Isolation.BATCH)) {
      workers.observeAll(
          Stream.of(sources).map(WorkersTest::program).toList(), (index, seen) -> {});
      return workers.restarts();
    }
  }

  @Test
  void aBreakdownThatDoesNotRecurIsAnUnexplainedRestart() throws Exception {
    assertThat(restartsOn("a", "b")).isEmpty();
    assertThat(restartsOn("poison", "a"))
        .containsExactly(
            new Restart("the worker ended with exit code 9", 9, "working on poison", false));
  }

  @Test
  void aProgramsCrashExplainsOnlyTheRestartsThatResembleIt() throws Exception {
    assertThat(restartsOn("poison", "a", "crash"))
        .extracting(restart -> restart.exitCode() + " " + restart.explained())
        .containsExactlyInAnyOrder("9 false", "7 true", "7 true");
  }

  @Test
  void aWorkerThatDiesAfterItsLastAnswerIsCounted() throws Exception {
    assertThat(restartsOn("last-words"))
        .containsExactly(
            new Restart(
                "the worker ended with exit code 139 after its last answer",
                139,
                "working on last-words",
                false));
  }

  @Test
  void aCrashIsBlamedOnItsProgramWithItsOwnStderr() throws Exception {
    assertThat(crashOf(amongOthers(PATIENT, "crash")))
        .isEqualTo("the worker ended with exit code 7\nstderr:\nworking on crash");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hang", "endless-blanks"})
  void silenceIsATimeout(String source) throws Exception {
    assertThat(amongOthers(SHORT, source))
        .isEqualTo(
            new Observation.TimedOut(
                "the worker gave no answer within 1.5 s\nstderr:\nworking on " + source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          garbage | not one JSON object in UTF-8: Segmentation fault
          half | ended with exit code 0, in the middle of the line: {"type":"ran"
          endless-line | a line of more than 8 MiB
          big-output | printed more than the limit of 1 MiB
          {'type':'ran','id':999,'stdout':''} | no program with the id 999 awaits an answer
          {'type':'pass','id':ID} | unknown type 'pass'
          {'type':'ran','id':ID,'stdout':'','throws':{}} | unknown key 'throws'; did you mean 'thrown'?
          {'type':'ran','id':ID,'stdout':'a','stdout':'b'} | not one JSON object
          {'type':'analysed','id':ID} | 'diagnostics' is missing
          {'type':'analysed','id':ID,'diagnostics':[{'line':'1','message':''}]} | 'line' must be a whole number
          {'type':'analysed','id':ID,'diagnostics':[{'line':1,'kind':'sintax','message':''}]} | did you mean 'syntax'?
          """)
  void garbageFloodsAndLiesCostOnlyTheirOwnProgram(String source, String account) throws Exception {
    assertThat(crashOf(amongOthers(PATIENT, source))).contains(account);
  }

  @Test
  void aReplyMayArriveByteByByte() throws Exception {
    assertThat(amongOthers(PATIENT, "split")).isEqualTo(printed("é\uD83C\uDFAF"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"noisy", "twice", "poison"})
  void whatFollowsAnAnswerIsNotBlamedOnTheNextProgram(String source) throws Exception {
    assertThat(amongOthers(PATIENT, source)).isEqualTo(printed(source));
  }

  @Test
  void aWorkerThatAnswersOutOfOrderIsBlamedRightly() throws Exception {
    List<Observation> seen = observe(PATIENT, "backwards", "a", "b", "crash", "c");

    assertThat(seen).filteredOn(Observation.Crashed.class::isInstance).containsExactly(seen.get(3));
    assertThat(seen)
        .startsWith(printed("backwards"), printed("a"), printed("b"))
        .endsWith(printed("c"));
  }

  @ParameterizedTest
  @EnumSource(Isolation.class)
  void onlyProcessIsolationStartsAWorkerForEachProgram(Isolation isolation) throws Exception {
    try (Workers workers = start(fake(), PATIENT, isolation)) {
      assertThat(workers.observe(program("pid")).equals(workers.observe(program("pid"))))
          .isEqualTo(isolation != Isolation.PROCESS);
    }
  }

  @Test
  void aParserCannotClaimToHaveRunAProgram() throws Exception {
    try (Workers workers =
        start(fake(FakeWorker.HELLO.replace("run", "parse")), PATIENT, Isolation.BATCH)) {
      assertThat(crashOf(workers.observe(program("a")))).contains("level parse runs no program");
    }
  }

  @Test
  void aWorkerThatChangesItsStoryEndsTheRunAndKeepsWhatIsFinished() throws Exception {
    ProcessBuilder process = fake();
    List<Observation> seen = new ArrayList<>();
    try (Workers workers = start(process, PATIENT, Isolation.BATCH)) {
      process.command().add(FakeWorker.HELLO.replace("1.2", "1.3"));

      assertThatThrownBy(
              () ->
                  workers.observeAll(
                      List.of(program("a"), program("crash")), (index, each) -> seen.add(each)))
          .isInstanceOf(StartException.class)
          .hasMessageContaining("handshake changed");
    }
    assertThat(seen).containsExactly(printed("a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Welcome! | not one JSON object in UTF-8: Welcome!
          {'type':'hello','protocol':2,'new':1} | speaks protocol 2, and this release speaks 1
          {'type':'hello','protocol':1,'name':'n','version':'1','level':'runs','flags':[]} | did you mean 'run'?
          """)
  void aBadHandshakeIsAFailureToStart(String hello, String account) {
    assertThatThrownBy(() -> start(fake(hello), PATIENT, Isolation.BATCH))
        .isInstanceOf(StartException.class)
        .hasMessageContaining(account);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
