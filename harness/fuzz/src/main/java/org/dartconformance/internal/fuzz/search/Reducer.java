package org.dartconformance.internal.fuzz.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.dartconformance.api.Program;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.fuzz.generate.Candidate;
import org.dartconformance.internal.fuzz.generate.Rewrites;
import org.dartconformance.internal.fuzz.oracle.Oracle;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.dartconformance.internal.fuzz.reduce.Reduction;
import org.dartconformance.internal.fuzz.syntax.Constructs;
import org.dartconformance.internal.reference.source.LanguageVersion;

/** Reduces several disagreements side by side, so that their trials fill the same batches. */
final class Reducer {
  private static final int TRIALS_IN_A_ROUND = 24;

  /** One disagreement on its way down. */
  private final class Task {
    private final Reduction reduction;
    private final Map<Program, Candidate> trials = new HashMap<>();
    private final Set<String> constructs;
    private Disagreement smallest;

    Task(Disagreement start) {
      smallest = start;
      Candidate.Drift drift = start.candidate().drift();
      // What is reduced is then the program before the rewrite, which is applied to each trial
      // anew.
      Program program = drift == null ? start.program() : drift.before();
      constructs = Constructs.in(program);
      reduction =
          new Reduction(
              program,
              start.symptom().isCostly() || drift != null ? 1 : TRIALS_IN_A_ROUND,
              this::prepare);
    }

    private boolean prepare(Program program) {
      // A cut that brings in a new construct may slip to another fault with the same symptom.
      Optional<Candidate> trial =
          outOfTime.getAsBoolean() || !constructs.containsAll(Constructs.in(program))
              ? Optional.empty()
              : trialOf(program, smallest);
      trial.ifPresent(candidate -> trials.put(program, candidate));
      return trial.isPresent();
    }

    List<Candidate> propose() {
      trials.clear();
      return reduction.propose().stream()
          .map(program -> requireNonNull(trials.get(program)))
          .toList();
    }

    void learn(Map<Candidate, Disagreement> disagreements) {
      Function<Program, Optional<Disagreement>> kept =
          program ->
              Optional.ofNullable(trials.get(program))
                  .map(disagreements::get)
                  .filter(each -> each.symptom().equals(smallest.symptom()));
      reduction.learn(program -> kept.apply(program).isPresent());
      smallest = kept.apply(reduction.best()).orElse(smallest);
    }
  }

  private final Oracle oracle;
  private final Comparer comparer;
  private final Vocabulary vocabulary;
  private final BooleanSupplier outOfTime;

  Reducer(Oracle oracle, Comparer comparer, Vocabulary vocabulary, BooleanSupplier outOfTime) {
    this.oracle = oracle;
    this.comparer = comparer;
    this.vocabulary = vocabulary;
    this.outOfTime = outOfTime;
  }

  /** The reduced forms, in the same order. When time runs out, they are as far as they got. */
  List<Disagreement> reduce(List<Disagreement> disagreements)
      throws StartException, InterruptedException {
    List<Task> tasks = disagreements.stream().map(Task::new).toList();
    while (!outOfTime.getAsBoolean() && tasks.stream().anyMatch(task -> !task.reduction.isDone())) {
      Map<Candidate, Disagreement> outcomes = new IdentityHashMap<>();
      List<Candidate> together = new ArrayList<>();
      for (Task task : tasks) {
        if (task.smallest.symptom().isCostly()) {
          // A crash would take the whole batch down with it.
          comparer.compare(task.propose()).forEach(each -> outcomes.put(each.candidate(), each));
        } else {
          together.addAll(task.propose());
        }
      }
      comparer.compare(together).forEach(each -> outcomes.put(each.candidate(), each));
      tasks.forEach(task -> task.learn(outcomes));
    }
    return tasks.stream().map(task -> task.smallest).toList();
  }

  private Optional<Candidate> trialOf(Program program, Disagreement original) {
    Candidate from = original.candidate();
    Candidate.Drift drift = from.drift();
    if (drift != null) {
      return Rewrites.findDrift(
          oracle, new Candidate.Drift(drift.rewrite(), program), from.origin());
    }
    return Candidate.of(oracle.examine(program), oracle.target(), from.origin())
        .filter(trial -> canShow(trial, original.symptom()) && oracle.holdsToday(trial.subject()));
  }

  private static boolean canShow(Candidate trial, Symptom symptom) {
    return switch (symptom.kind()) {
      case FALSE_ACCEPTANCE ->
          trial.subject().errors().stream()
              .anyMatch(error -> Symptom.of(symptom.kind(), error.message()).equals(symptom));
      case FALSE_ERROR, WRONG_OUTPUT, CHANGED_RESULT -> !trial.expect().negative();
      case CRASH, HANG -> true;
    };
  }

  /** The same disagreement with only the flags that it needs. */
  Disagreement withFewestFlags(Disagreement start) throws StartException, InterruptedException {
    Disagreement best = start;
    for (String flag :
        start.candidate().drift() == null ? start.program().flags() : Set.<String>of()) {
      Set<String> fewer = new TreeSet<>(best.program().flags());
      fewer.remove(flag);
      Optional<Candidate> trial =
          trialOf(new Program(start.program().source(), start.program().files(), fewer), start)
              .filter(
                  each ->
                      each.expect().equals(start.candidate().expect())
                          && !usesShippedFeature(each, flag));
      best =
          comparer.compare(trial.stream().toList()).stream()
              .filter(each -> each.symptom().equals(start.symptom()))
              .findFirst()
              .orElse(best);
    }
    return best;
  }

  /** The reference always has a shipped flag on, so only an older version shows that it is used. */
  private boolean usesShippedFeature(Candidate trial, String flag) {
    return Target.since(vocabulary.flags().get(flag))
        .filter(since -> since.minor() > 0)
        .map(
            since ->
                oracle.examineAt(
                    trial.program(), new LanguageVersion(since.major(), since.minor() - 1)))
        .filter(
            older ->
                !older.hasResultOf(trial.subject())
                    || !older.errors().equals(trial.subject().errors()))
        .isPresent();
  }
}
