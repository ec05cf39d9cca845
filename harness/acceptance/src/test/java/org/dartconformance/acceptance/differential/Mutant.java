package org.dartconformance.acceptance.differential;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.BadInputException;

/** A program of the suite after one or two mutations. */
record Mutant(String origin, List<Mutation> mutations, Program program) {
  /** The reference is newer than the real Dart, so each file asks for the older language. */
  static final String VERSION = "// @dart=3.7\n";

  private static final int ATTEMPTS_PER_MUTANT = 200;

  /** Different programs, none of them an original; the same ones for the same cases and seed. */
  static List<Mutant> generate(List<TestCase> originals, long seed, int count) {
    Random random = new Random(seed);
    Set<Program> seen = new HashSet<>();
    originals.forEach(original -> seen.add(pinned(original.program().allFiles(), original)));
    List<Mutant> mutants = new ArrayList<>();
    for (long attempt = 0; mutants.size() < count; attempt++) {
      if (originals.isEmpty() || attempt > (long) count * ATTEMPTS_PER_MUTANT) {
        throw new BadInputException(
            originals.size() + " programs do not yield " + count + " different mutants");
      }
      TestCase original = Mutation.any(originals, random);
      // Mutants of a rejected program are mostly rejected too, which compares little.
      if (!original.expect().negative() || random.nextInt(5) == 0) {
        mutate(original, random).filter(m -> seen.add(m.program())).ifPresent(mutants::add);
      }
    }
    return mutants;
  }

  private static Optional<Mutant> mutate(TestCase original, Random random) {
    Map<String, String> files = new TreeMap<>(original.program().allFiles());
    List<Mutation> applied = new ArrayList<>();
    for (int left = random.nextInt(4) == 0 ? 2 : 1; left > 0; left--) {
      Mutation mutation = Mutation.any(List.of(Mutation.values()), random);
      String file = Mutation.any(List.copyOf(files.keySet()), random);
      Optional<String> changed = mutation.apply(files.get(file), random);
      if (changed.isEmpty()) {
        return Optional.empty();
      }
      files.put(file, changed.get());
      applied.add(mutation);
    }
    return Optional.of(new Mutant(original.id(), applied, pinned(files, original)));
  }

  private static Program pinned(Map<String, String> files, TestCase original) {
    Map<String, String> pinned = new TreeMap<>(files);
    pinned.replaceAll((name, text) -> VERSION + text);
    return new Program(pinned.remove(Program.MAIN), pinned, original.program().flags());
  }

  String describe() {
    return origin
        + " after "
        + mutations
        + "\n"
        + program.allFiles().entrySet().stream()
            .map(file -> "--- " + file.getKey() + "\n" + file.getValue().stripTrailing() + "\n")
            .collect(Collectors.joining());
  }
}
