package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Oracle;
import org.dartconformance.internal.fuzz.syntax.Span;

/** The cases that programs are made from. Each is examined when it is first drawn. */
public final class Originals {
  /** A case's program, with the flags that the search turns on. */
  record Original(String id, Examined subject) {}

  private static final int MOST_REPAIRS = 12;

  private final Oracle oracle;
  private final Judge judge;
  private final Set<String> enabled;
  private final List<TestCase> running = new ArrayList<>();
  private final List<TestCase> rejected = new ArrayList<>();
  private final Map<String, Optional<Original>> examined = new HashMap<>();

  /** Takes those of the cases whose flags the target has, and that allow the enabled flags. */
  public Originals(
      List<TestCase> cases, Set<String> enabled, Oracle oracle, Vocabulary vocabulary) {
    this.oracle = oracle;
    this.enabled = enabled;
    this.judge = new Judge(Level.RUN, vocabulary.kinds());
    for (TestCase each : cases) {
      Set<String> flags = flagsOf(each);
      if (oracle.target().flags().containsAll(flags)
          && vocabulary.conflictAmong(flags).isEmpty()
          && !leavesPhaseOpen(each)) {
        (each.expect().negative() ? rejected : running).add(each);
      }
    }
  }

  /** A parser is held only to errors that the case itself calls syntax errors. */
  private boolean leavesPhaseOpen(TestCase testCase) {
    return oracle.target().level() == Level.PARSE
        && testCase.expect().diagnostics().stream().anyMatch(each -> each.kinds().size() != 1);
  }

  public int size() {
    return running.size() + rejected.size();
  }

  Optional<Original> drawValid(Random random) {
    return running.isEmpty()
        ? drawRepaired(random, 0)
        : draw(running, random).filter(each -> each.subject().ran());
  }

  /** A case that must be rejected, with the code of all but so many of its errors taken out. */
  Optional<Original> drawRepaired(Random random, int errorsLeft) {
    return draw(rejected, random)
        .flatMap(
            original -> {
              Examined subject = original.subject();
              for (int i = 0; i < MOST_REPAIRS && subject.errors().size() > errorsLeft; i++) {
                Diagnostic error = Draw.one(subject.errors(), random);
                if (!error.file().equals(Program.MAIN)) {
                  break;
                }
                int offset = subject.tree().file().offset(error.line(), error.column());
                Optional<Span> around =
                    Places.removable(subject)
                        .filter(span -> span.contains(offset))
                        .min(Comparator.comparingInt(Span::length));
                if (around.isEmpty()) {
                  break;
                }
                subject = oracle.examine(Patch.replace(around.get(), "").applyTo(subject));
              }
              boolean repaired =
                  errorsLeft == 0 ? subject.ran() : subject.errors().size() == errorsLeft;
              return repaired
                  ? Optional.of(new Original(original.id(), subject))
                  : Optional.empty();
            });
  }

  private Optional<Original> draw(List<TestCase> cases, Random random) {
    if (cases.isEmpty()) {
      return Optional.empty();
    }
    TestCase drawn = Draw.one(cases, random);
    return examined.computeIfAbsent(drawn.id(), id -> examine(drawn));
  }

  /** A case that the reference fails at the target's version uses a newer language. */
  private Optional<Original> examine(TestCase testCase) {
    Examined asWritten = oracle.examine(testCase.program());
    if (judge.judge(testCase, asWritten.observation()).outcome() != Outcome.PASS) {
      return Optional.empty();
    }
    Program enabling = new Program(testCase.source(), testCase.files(), flagsOf(testCase));
    return Optional.of(
        new Original(testCase.id(), enabled.isEmpty() ? asWritten : oracle.examine(enabling)));
  }

  private Set<String> flagsOf(TestCase testCase) {
    Set<String> flags = new TreeSet<>(testCase.needs());
    flags.addAll(enabled);
    return flags;
  }
}
