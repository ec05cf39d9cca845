package org.dartconformance.internal.fuzz.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.run.Dispatcher;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.fuzz.generate.Candidate;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Unspecified;
import org.dartconformance.internal.fuzz.syntax.Constructs;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.reference.source.SourceFile;

/** Runs candidates on the implementation, and has the one judge compare them with the reference. */
final class Comparer {
  /** Errors of these kinds have so many causes that only their place tells them apart. */
  private static final Set<String> BROAD_KINDS =
      Set.of(
          "type-mismatch",
          "undefined-member",
          "undefined-name",
          "not-constant",
          "void-use",
          "nullable-receiver");

  private final Implementation implementation;
  private final Settings settings;
  private final Level level;
  private final Judge judge;

  Comparer(Implementation implementation, Settings settings, Vocabulary vocabulary) {
    this.implementation = implementation;
    this.settings = settings;
    this.level = implementation.descriptor().level();
    this.judge = new Judge(level, vocabulary.kinds());
  }

  /** The disagreements, in the order of the candidates. */
  List<Disagreement> compare(List<Candidate> candidates)
      throws StartException, InterruptedException {
    List<Observation> observations = observe(candidates, observation -> {});
    return disagreements(candidates, observations);
  }

  List<Disagreement> disagreements(List<Candidate> candidates, List<Observation> observations) {
    return IntStream.range(0, candidates.size())
        .boxed()
        .flatMap(index -> disagreement(candidates.get(index), observations.get(index)).stream())
        .toList();
  }

  List<Observation> observe(List<Candidate> candidates, Consumer<Observation> progress)
      throws StartException, InterruptedException {
    Observation[] observations = new Observation[candidates.size()];
    if (!candidates.isEmpty()) {
      Dispatcher.observe(
          implementation,
          settings,
          candidates.stream().map(Candidate::program).toList(),
          index -> candidates.get(index).expect().negative(),
          restart -> {},
          (index, observation) -> {
            observations[index] = observation;
            progress.accept(observation);
          });
    }
    return List.of(observations);
  }

  Optional<Disagreement> disagreement(Candidate candidate, Observation observation) {
    CaseResult verdict = judge.judge(asCase(candidate), observation);
    List<Diagnostic> reported = Examined.errorsOf(observation);
    if (verdict.outcome() == Outcome.CRASH) {
      String detail = Objects.toString(requireNonNull(verdict.observed()).detail(), "");
      return Optional.of(
          new Disagreement(
              candidate,
              Symptom.ofCrash(detail),
              Disagreement.ANYWHERE,
              Symptom.gistOfCrash(detail)));
    } else if (verdict.outcome() == Outcome.TIMEOUT) {
      return Optional.of(
          new Disagreement(
              candidate, new Symptom(Symptom.Kind.HANG, ""), "", "the reference ends at once"));
    } else if (verdict.outcome() != Outcome.FAIL) {
      return Optional.empty();
    } else if (candidate.expect().negative()) {
      // Where and how an error is reported depends on recovery, so any rejection will do.
      return reported.isEmpty()
          ? candidate.subject().errors().stream()
              .findFirst()
              .map(error -> falseAcceptance(candidate, error))
          : Optional.empty();
    } else if (!reported.isEmpty()) {
      return Optional.of(falseError(candidate, reported.get(0)));
    } else if (observation instanceof Observation.Ran ran
        && Unspecified.namesPlatformClass(ran.stdout(), candidate.program())) {
      return Optional.empty();
    }
    String difference = Objects.toString(verdict.mismatches().get(0).message(), "");
    Candidate.Drift drift = candidate.drift();
    return Optional.of(
        drift == null
            ? new Disagreement(
                candidate, new Symptom(Symptom.Kind.WRONG_OUTPUT, ""), "", difference)
            : new Disagreement(
                candidate,
                new Symptom(Symptom.Kind.CHANGED_RESULT, drift.rewrite()),
                "",
                drift.rewrite() + "; " + difference));
  }

  Disagreement falseAcceptance(Candidate candidate, Diagnostic missed) {
    return new Disagreement(
        candidate,
        Symptom.of(Symptom.Kind.FALSE_ACCEPTANCE, missed.message()),
        BROAD_KINDS.contains(Objects.toString(missed.kind(), ""))
            ? placeOf(missed, candidate.program())
            : Disagreement.ANYWHERE,
        missed.message());
  }

  /** A parser's message says little more than which token it stumbled on. */
  Disagreement falseError(Candidate candidate, Diagnostic error) {
    String message = error.message().lines().findFirst().orElse("");
    String line =
        candidate
            .program()
            .allFiles()
            .getOrDefault(error.file(), "")
            .lines()
            .skip(Math.max(0, error.line() - 1))
            .findFirst()
            .orElse("")
            .strip();
    return level == Level.PARSE
        ? new Disagreement(
            candidate,
            new Symptom(Symptom.Kind.FALSE_ERROR, ""),
            placeOf(error, candidate.program()),
            message + ", in " + line)
        : new Disagreement(
            candidate,
            Symptom.of(Symptom.Kind.FALSE_ERROR, message),
            Disagreement.ANYWHERE,
            message);
  }

  private static String placeOf(Diagnostic error, Program program) {
    SyntaxTree tree = new SyntaxTree(program, error.file());
    SourceFile file = tree.file();
    boolean isInFile =
        error.line() > 0 && error.column() > 0 && error.line() <= file.line(file.text().length());
    return isInFile ? Constructs.at(tree, file.offset(error.line(), error.column())) : "";
  }

  private static TestCase asCase(Candidate candidate) {
    Program program = candidate.program();
    return new TestCase(
        "fuzz/program",
        "fuzz",
        "",
        List.of(),
        List.copyOf(program.flags()),
        false,
        "",
        0,
        program.source(),
        program.files(),
        candidate.expect(),
        null,
        null,
        null,
        null);
  }
}
