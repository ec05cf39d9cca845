package org.dartconformance.acceptance.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;

class MutantTest {
  private static final String SOURCE =
      "class A { Map<int, int> m = {1: 2}; void f() { g('};'); } } void main() { A().f(); }";

  private static List<String> results(Mutation mutation) {
    Random random = new Random(0);
    return Stream.generate(() -> mutation.apply(SOURCE, random))
        .limit(200)
        .flatMap(result -> result.stream())
        .distinct()
        .toList();
  }

  @Test
  void membersAndStatementsAreDroppedWhole() {
    assertThat(results(Mutation.DROP_MEMBER))
        .containsExactlyInAnyOrder(
            SOURCE.replace("Map<int, int> m = {1: 2};", ""),
            SOURCE.replace("void f() { g('};'); }", ""));
    assertThat(results(Mutation.DROP_STATEMENT))
        .containsExactlyInAnyOrder(SOURCE.replace("g('};');", ""), SOURCE.replace("A().f();", ""));
  }

  @Test
  void aTypeIsChangedWithItsArguments() {
    assertThat(results(Mutation.TOGGLE_NULLABLE))
        .containsExactlyInAnyOrder(
            SOURCE.replace("int> m", "int>? m"),
            SOURCE.replace("<int,", "<int?,"),
            SOURCE.replace("int>", "int?>"));
  }

  @Test
  void anAddedExtensionCompetesForANameInUse() {
    assertThat(results(Mutation.ADD_EXTENSION))
        .isNotEmpty()
        .allSatisfy(source -> assertThat(source).containsPattern("extension Added.* on .* f[ (]"));
  }

  @Test
  void aSeedFixesTheMutantsAndEveryMutationOccurs() {
    List<TestCase> originals = Differential.originals(Suite.load(Home.locate(), List.of()));
    List<Mutant> mutants = Mutant.generate(originals, 5, 500);

    assertThat(mutants)
        .isEqualTo(Mutant.generate(originals, 5, 500))
        .isNotEqualTo(Mutant.generate(originals, 6, 500));
    assertThat(mutants).extracting(Mutant::program).hasSize(500).doesNotHaveDuplicates();
    assertThat(mutants).flatExtracting(Mutant::mutations).contains(Mutation.values());
    assertThat(mutants).anyMatch(mutant -> mutant.origin().endsWith(TestCase.TWIN_SUFFIX));
  }
}
