package org.dartconformance.internal.fuzz.oracle;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.ExpectedDiagnostic;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.source.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Turns the reference's result into an expectation, where every correct implementation meets it.
 */
public final class Predictions {
  private static final Pattern VERSION_COMMENT =
      Pattern.compile("//\\s*@dart\\s*=\\s*3\\.(\\d{1,4})");
  private static final Set<String> GENERAL_ERRORS = Set.of("Error", "Exception");

  private Predictions() {}

  /** Empty if an implementation of the target's level and version cannot be held to the result. */
  public static Optional<Expect> of(Examined examined, Target target) {
    Program program = examined.program();
    if (!target.flags().containsAll(program.flags()) || asksForNewerVersion(program, target)) {
      return Optional.empty();
    } else if (examined.observation() instanceof Observation.Ran ran) {
      return Unspecified.isShownBy(examined, ran)
          ? Optional.empty()
          : Optional.of(
              new Expect(
                  Expect.normalise(ran.stdout()),
                  List.of(),
                  thrown(ran.thrown(), program),
                  List.of()));
    } else if (examined.observation() instanceof Observation.Crashed && target.isReference()) {
      return Optional.of(new Expect(null, List.of(), null, List.of()));
    }
    // A second error may come from the way in which the reference recovered from the first.
    return examined.errors().size() == 1 && declaresMain(examined)
        ? rejection(examined.errors().get(0), target)
        : Optional.empty();
  }

  /** The reference looks for a main only if all else is right, and its lack is a second error. */
  private static boolean declaresMain(Examined examined) {
    return examined.tree().unit().declarations().stream()
        .anyMatch(
            each ->
                each instanceof Declaration.FunctionDeclaration function
                    && function.name().text().equals("main"));
  }

  private static Optional<Expect> rejection(Diagnostic error, Target target) {
    String kind = Objects.toString(error.kind(), "");
    // A parser may or may not find a semantic error, and a checker need not ask for a main.
    if (error.line() == 0 || (target.level() == Level.PARSE && !kind.equals(Kind.SYNTAX.id()))) {
      return Optional.empty();
    }
    ExpectedDiagnostic expected =
        new ExpectedDiagnostic(
            error.severity(),
            error.file(),
            List.of(new ExpectedDiagnostic.Place(error.line(), error.line(), null)),
            List.of(kind),
            false);
    return Optional.of(new Expect(null, List.of(), null, List.of(expected)));
  }

  private static boolean asksForNewerVersion(Program program, Target target) {
    return program.allFiles().values().stream()
        .flatMap(text -> VERSION_COMMENT.matcher(text).results())
        .anyMatch(found -> Integer.parseInt(found.group(1)) > target.version().minor());
  }

  /** The language promises a public class of error, and neither a private one nor a message. */
  private static Expect.@Nullable Throws thrown(@Nullable Thrown thrown, Program program) {
    if (thrown == null) {
      return null;
    }
    String name = thrown.type().replaceFirst("<.*", "");
    boolean isWritten = program.allFiles().values().stream().anyMatch(text -> text.contains(name));
    Optional<String> promised =
        thrown.supertypes().stream().min(Comparator.comparing(GENERAL_ERRORS::contains));
    return new Expect.Throws(isWritten ? name : promised.orElse(name), null);
  }
}
