package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Oracle;

/**
 * Makes a sequence of distinct programs. It depends on the seed, the originals and the target, and
 * on nothing that the implementation does. For one thread at a time.
 */
public final class Generator {
  /** After so many failed attempts in a row, the originals are taken to allow no new program. */
  private static final int MOST_ATTEMPTS = 300;

  /** Begins the reference's message for a token that the grammar does not allow. */
  private static final String GRAMMAR_ERROR = "Expected ";

  private static final int MOST_STEPS = 3;
  private static final int TRIES_FOR_A_STEP = 4;

  /** A program on its way, with how it came about. */
  private record Draft(Examined subject, String origin) {
    Draft then(Examined next, String step) {
      return new Draft(next, origin + "; " + step);
    }
  }

  private final Originals originals;
  private final Oracle oracle;
  private final Vocabulary vocabulary;
  private final Random random;
  private final Set<Long> made = new HashSet<>();
  private final Deque<Candidate> byProducts = new ArrayDeque<>();
  private int count;

  public Generator(Originals originals, Oracle oracle, Vocabulary vocabulary, long seed) {
    this.originals = originals;
    this.oracle = oracle;
    this.vocabulary = vocabulary;
    this.random = Draw.seeded(seed);
  }

  /** The next program; empty if no new one can be made. Three in ten have an error. */
  public Optional<Candidate> next() {
    boolean wantsError = count++ % 10 % 3 == 2;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      // Some originals allow only programs of one sort.
      boolean withError = wantsError == (attempt < MOST_ATTEMPTS / 2);
      Optional<Candidate> candidate =
          byProducts.isEmpty()
              ? (withError ? invalid() : valid())
                  .flatMap(draft -> Candidate.of(draft.subject(), oracle.target(), draft.origin()))
              : Optional.of(byProducts.removeFirst());
      if (candidate.isPresent() && made.add(fingerprint(candidate.get().program()))) {
        return candidate;
      }
    }
    return Optional.empty();
  }

  private static long fingerprint(Program program) {
    return ((long) program.source().hashCode() << 32)
        ^ (program.source().length() * 31L
            + program.files().hashCode() * 17L
            + program.flags().hashCode());
  }

  private Optional<Draft> valid() {
    return start()
        .flatMap(draft -> steps(draft, 1 + random.nextInt(MOST_STEPS), Examined::ran))
        .filter(draft -> draft.subject().prints());
  }

  private Optional<Draft> invalid() {
    boolean isParser = oracle.target().level() == Level.PARSE;
    if (random.nextInt(4) == 0) {
      return originals
          .drawRepaired(random, 1)
          .map(original -> new Draft(original.subject(), original.id()))
          .flatMap(
              draft ->
                  steps(
                      draft,
                      1,
                      subject ->
                          subject.errors().size() == 1
                              && (!isParser || message(subject).equals(message(draft.subject())))));
    }
    // The reference's parser also checks rules outside the grammar, which others check later.
    Predicate<Examined> hasOneError =
        subject ->
            subject.errors().size() == 1
                && (!isParser || message(subject).startsWith(GRAMMAR_ERROR));
    boolean addsCode = !isParser && random.nextBoolean();
    return start()
        .map(
            draft ->
                addsCode || random.nextBoolean()
                    ? draft
                    : steps(draft, 1, Examined::ran).orElse(draft))
        .flatMap(
            draft ->
                firstThatWorks(
                    () ->
                        addsCode
                            ? addCode(draft, hasOneError)
                            : rewrite(draft, Draw.one(Rewrites.BREAKING, random), hasOneError)));
  }

  private static String message(Examined rejected) {
    return rejected.errors().get(0).message();
  }

  private Optional<Draft> start() {
    Optional<Draft> drawn =
        originals.drawValid(random).map(original -> new Draft(original.subject(), original.id()));
    return oracle.target().isReference() && random.nextInt(3) == 0
        ? drawn.flatMap(this::addFlag)
        : drawn;
  }

  /** The suite tries few pairs of flags, and a design may be unsound only beside another. */
  private Optional<Draft> addFlag(Draft draft) {
    String flag = Draw.one(List.copyOf(oracle.target().flags()), random);
    return accept(
        draft,
        Patch.of(List.of()).needing(flag).applyTo(draft.subject()),
        "the flag " + flag,
        Examined::ran);
  }

  /** Empty if not even one step could be taken. */
  private Optional<Draft> steps(Draft start, int steps, Predicate<Examined> wanted) {
    Optional<Draft> result = Optional.empty();
    for (int i = 0; i < steps; i++) {
      Draft current = result.orElse(start);
      Optional<Draft> next = firstThatWorks(() -> step(current, wanted));
      result = next.isPresent() ? next : result;
    }
    return result;
  }

  private static Optional<Draft> firstThatWorks(Supplier<Optional<Draft>> attempt) {
    Optional<Draft> result = Optional.empty();
    for (int i = 0; i < TRIES_FOR_A_STEP && result.isEmpty(); i++) {
      result = attempt.get();
    }
    return result;
  }

  private Optional<Draft> step(Draft draft, Predicate<Examined> wanted) {
    int choice = random.nextInt(20);
    if (choice == 0) {
      return originals
          .drawValid(random)
          .flatMap(
              other ->
                  Combination.of(draft.subject(), other.subject())
                      .flatMap(both -> accept(draft, both, "joined with " + other.id(), wanted)));
    }
    return choice <= 9 && draft.subject().ran()
        ? addCode(draft, wanted)
        : rewrite(draft, Draw.one(Draw.one(Rewrites.VALID, random), random), wanted);
  }

  private Optional<Draft> addCode(Draft draft, Predicate<Examined> wanted) {
    Examined subject = draft.subject();
    String name = Places.freshName(subject, "Added");
    Optional<Program> extended =
        switch (random.nextInt(6)) {
          case 0 -> MemberUses.draw(name, random).addTo(subject, random);
          case 1 -> NewOperations.draw(name, random).addTo(subject, random);
          case 2 -> NewTypePairs.draw(name, random).addTo(subject, random);
          case 3 -> NewSwitches.draw(name, random).addTo(subject, random);
          case 4 -> NewConstants.draw(name, random).addTo(subject, random);
          default -> NewMembers.addTo(subject, name, random);
        };
    return extended.flatMap(program -> accept(draft, program, "new code", wanted));
  }

  private Optional<Draft> rewrite(Draft draft, Rewrite rewrite, Predicate<Examined> wanted) {
    List<Patch> patches = rewrite.patches().apply(draft.subject()).toList();
    if (patches.isEmpty()) {
      return Optional.empty();
    }
    Optional<Draft> result =
        accept(draft, Draw.one(patches, random).applyTo(draft.subject()), rewrite.name(), wanted);
    if (oracle.target().isReference()) {
      result
          .flatMap(
              after ->
                  Rewrites.drift(
                      rewrite, draft.subject(), after.subject(), oracle.target(), after.origin()))
          .ifPresent(byProducts::add);
    }
    return result;
  }

  private Optional<Draft> accept(
      Draft draft, Program program, String step, Predicate<Examined> wanted) {
    if (program.equals(draft.subject().program())
        || !oracle.target().flags().containsAll(program.flags())
        || vocabulary.conflictAmong(program.flags()).isPresent()) {
      return Optional.empty();
    }
    Draft next = draft.then(oracle.examine(program), step);
    if (next.subject().observation() instanceof Observation.Crashed) {
      Candidate.of(next.subject(), oracle.target(), next.origin()).ifPresent(byProducts::add);
    }
    return Optional.of(next).filter(each -> wanted.test(each.subject()));
  }
}
