package org.dartconformance.internal.core.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dartconformance.internal.core.results.Findings.Effect.SILENT_CHANGE;
import static org.dartconformance.internal.core.results.Findings.Effect.STARTS_COMPILING;
import static org.dartconformance.internal.core.results.Findings.Effect.STOPS_COMPILING;
import static org.dartconformance.internal.core.results.Findings.Effect.UNDECIDED;
import static org.dartconformance.internal.core.results.Findings.Effect.WARNINGS_CHANGE;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.FindingsFile;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfTest {
  private static final Vocabulary VOCABULARY =
      new Vocabulary(
          List.of(),
          Map.of(
              "new", flag("new", Flag.Status.PROPOSED),
              "rival", flag("rival", Flag.Status.ALTERNATIVE, "new"),
              "old", flag("old", Flag.Status.SHIPPED),
              "lacked", flag("lacked", Flag.Status.PROPOSED)),
          Map.of());
  private static final Settings SETTINGS =
      new Settings(Duration.ofSeconds(60), 1, Isolation.BATCH, VOCABULARY.flags().keySet());

  /** Reads a program as "what to do with the flag off / what to do with it on". */
  private record Scripted(Level level, AtomicInteger clock) implements Implementation {
    @Override
    public Descriptor descriptor() {
      return new Descriptor("scripted", "1", level, Set.of("new", "rival", "old"));
    }

    @Override
    public Observation observe(Program program) {
      String step = program.source().split("/")[program.flags().contains("new") ? 1 : 0];
      return switch (step.split(" ")[0]) {
        case "reject" -> new Observation.Analysed(List.of(said(Diagnostic.Severity.ERROR, step)));
        case "warn" ->
            new Observation.Ran(List.of(said(Diagnostic.Severity.WARNING, step)), "a\n", null);
        case "throw" -> new Observation.Ran(List.of(), "a\n", new Thrown("E", List.of(), step));
        case "hang" -> new Observation.TimedOut("no end");
        case "lack" -> new Observation.Unsupported("dart:io");
        case "clock" -> new Observation.Ran(List.of(), clock.incrementAndGet() + "\n", null);
        default -> new Observation.Ran(List.of(), step + "\n", null);
      };
    }

    private static Diagnostic said(Diagnostic.Severity severity, String message) {
      return new Diagnostic(severity, Program.MAIN, 3, 1, null, message);
    }
  }

  private static Flag flag(String id, Flag.Status status, String... conflicts) {
    return new Flag(id, status, null, false, List.of(conflicts), "");
  }

  private static Subject subject(String id, String script, String... needs) {
    return new Subject(
        id, null, new Program(script, Map.of(), Set.of(needs)), name -> "my/" + name);
  }

  private static Findings run(Subject... subjects) throws Exception {
    return new WhatIf("new", List.of(), VOCABULARY)
        .run(new Scripted(Level.RUN, new AtomicInteger()), SETTINGS, List.of(subjects));
  }

  @ParameterizedTest
  @CsvSource({
    "a/b,               SILENT_CHANGE",
    "a/throw,           SILENT_CHANGE",
    "throw x/throw y,   SILENT_CHANGE",
    "a/reject,          STOPS_COMPILING",
    "reject/throw,      STARTS_COMPILING",
    "a/warn,            WARNINGS_CHANGE",
    "a/hang,            UNDECIDED",
    "lack/lack,         UNDECIDED",
    "reject/lack,       UNDECIDED",
    "clock/clock,       UNDECIDED",
    "a/a,",
    "throw/throw,",
    "reject x/reject y,",
  })
  void classifies(String script, Findings.Effect effect) throws Exception {
    Findings findings = run(subject("p", script));

    assertThat(findings.findings())
        .map(Findings.Finding::effect)
        .isEqualTo(Stream.ofNullable(effect).toList());
    assertThat(findings.unchanged()).isEqualTo(effect == null ? 1 : 0);
  }

  @Test
  void listsSilentChangesFirstAndOnlyCountsTheRest() throws Exception {
    Subject[] subjects = {
      subject("1", "a/hang"),
      subject("2", "a/warn"),
      subject("3", "reject/b"),
      subject("4", "a/reject"),
      subject("5", "same\nold/same\n::error::new\u001b"),
      subject("5@new", "same\nold/same\n::error::new\u001b", "new"),
      subject("6", "a/a"),
      subject("7", "reject/reject"),
      subject("8", "a/b", "rival"),
      subject("9", "a/b", "lacked")
    };
    Findings findings = run(subjects);

    assertThat(findings.findings())
        .map(Findings.Finding::effect)
        .containsExactly(
            SILENT_CHANGE, STOPS_COMPILING, STARTS_COMPILING, WARNINGS_CHANGE, UNDECIDED);
    assertThat(new FindingsText(findings, List.of(subjects)).format(heading -> heading))
        .isEqualTo(
            """
            Silently changed (1)

              5
                off prints: old
                on  prints: ::error::new\\u{1b}

            Stop compiling (1)

              4
                on  error: my/main.dart:3: reject

            Start compiling (1)

              3
                off error: my/main.dart:3: reject
                on  prints: b

            Get other warnings (1)

              2
                on  warning: my/main.dart:3: warn

            Undecided: a run gave no answer, or another answer when repeated (1)

              1
                on  gives no answer: no end

            new on scripted: 1 silently changed, 1 stop compiling, 1 start compiling, \
            1 get other warnings, 1 undecided, 2 unchanged (1 rejected both ways), 2 skipped\
            """);
  }

  @Test
  void showsADifferenceAtTheEndOfALongOutput() throws Exception {
    String equal = "line\n".repeat(20_000);

    assertThat(run(subject("p", equal + "old/" + equal + "new")).findings().get(0).outputDiff())
        .endsWith("-old", "+new");
  }

  @Test
  void theFileReadsBack(@TempDir Path folder) throws Exception {
    Findings findings = run(subject("p", "a/b"), subject("q", "reject/throw"));

    assertThat(FindingsFile.write(findings, folder)).hasFileName("whatif-new.json");
    assertThat(FindingsFile.read(folder)).containsExactly(findings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          neww   | old   | RUN   | unknown flag 'neww'; did you mean 'new'?
          new    | rival | RUN   | the flags 'rival' and 'new' contradict each other
          old    | new   | RUN   | 'old' has shipped, so an implementation that has it cannot turn it off
          lacked | old   | RUN   | scripted does not support lacked
          new    | old   | CHECK | scripted does not run programs, so it would miss every silent change
          rival  | old   | RUN   | no program is selected that scripted can run with 'rival'
          """)
  void refusesAQuestionThatItCannotAnswer(String flag, String enabled, Level level, String why) {
    Scripted implementation = new Scripted(level, new AtomicInteger());
    List<Subject> subjects = List.of(subject("p", "a/b", "new"));

    assertThatThrownBy(
            () ->
                new WhatIf(flag, List.of(enabled), VOCABULARY)
                    .run(implementation, SETTINGS, subjects))
        .isInstanceOf(BadInputException.class)
        .hasMessage(why);
  }
}
