package org.dartconformance.internal.adapters.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.adapters.DartVersion;
import org.dartconformance.internal.adapters.KindMapping;
import org.junit.jupiter.api.Test;

class CompileErrorsTest {
  private final Job first = new Job(0, new Program("", Map.of("a b.dart", ""), Set.of()), "p_1");
  private final Job second = new Job(1, new Program("", Map.of(), Set.of()), "p_2");
  private final RunnerLibrary runner =
      new RunnerLibrary(Path.of("/w/runner3.dart"), List.of(first, second));

  private CompileErrors parse(String output) {
    return new CompileErrors(output, runner, KindMapping.frontEnd());
  }

  @Test
  void errorsGoToTheirProgramsAndAllElseIsIgnored() {
    CompileErrors errors =
        parse(
            """
            Unable to spawn isolate: p_2/main.dart:3:7: Error: Member not found: 'x'.
            Try something.
            Error: print(C.x);
                  ^
            p_1/main.dart:9:1: Context: Found this candidate.
            p_1/main.dart:8:1: Warning: Operand is never null.
            file:///w/p_1/a%20b.dart:1:2: Error: Something new in 'p_1/main.dart'.
            """);

    assertThat(errors.of(second))
        .containsExactly(
            new Diagnostic(
                Diagnostic.Severity.ERROR,
                "main.dart",
                3,
                7,
                "undefined-member",
                "Member not found: 'x'."));
    assertThat(errors.of(first))
        .containsExactly(
            new Diagnostic(
                Diagnostic.Severity.ERROR,
                "a b.dart",
                1,
                2,
                null,
                "Something new in 'main.dart'."));
    assertThat(errors.unplaced()).isEmpty();
  }

  @Test
  void anErrorInTheRunnerMeansThatItsProgramHasNoMain() {
    CompileErrors errors = parse("runner3.dart:6:4: Error: Undefined name 'main'.\n");

    assertThat(errors.of(first)).isEmpty();
    assertThat(errors.of(second))
        .extracting(Diagnostic::line, Diagnostic::message)
        .containsExactly(tuple(0, "No 'main' method found."));
  }

  @Test
  void anOldReleaseMayCutTheListAtTenMessagesWithTheirContexts() {
    String error = "p_1/main.dart:1:1: Error: x\n";
    String context = "p_1/main.dart:2:1: Context: y\n";
    DartVersion old = new DartVersion("3.3.0", 3, 3);

    assertThat(parse(error.repeat(9)).mayBeCut(old)).isFalse();
    assertThat(parse(error + context.repeat(9)).mayBeCut(old)).isTrue();
    assertThat(parse(error.repeat(10)).mayBeCut(new DartVersion("3.7.3", 3, 7))).isFalse();
  }
}
