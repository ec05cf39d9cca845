package org.dartconformance.acceptance.differential;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.cli.ExitCode;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.Dispatcher;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.input.BadInputException;

/** {@code measure differential.Differential SEED COUNT [PATH…]}; see docs/differential.md. */
public final class Differential {
  static final String REAL_DART = "dart-3.7";

  /** Not {@code variance}: the real Dart's run-time tests are known to ignore it. */
  private static final Set<String> COMMON_FLAGS = Set.of("extension-types");

  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  private Differential() {}

  public static void main(String[] args) throws InterruptedException {
    if (args.length < 2 || !args[0].matches("-?\\d{1,18}") || !args[1].matches("[1-9]\\d{0,5}")) {
      System.err.println(
          "usage: differential.Differential SEED COUNT [PATH...]; COUNT is from 1 to 999999");
      System.exit(ExitCode.BAD_INPUT);
    }
    try {
      List<Path> paths = Stream.of(args).skip(2).map(Path::of).toList();
      Findings findings = run(Long.parseLong(args[0]), Integer.parseInt(args[1]), paths);
      System.out.print(findings.report());
      System.exit(findings.acceptable() ? ExitCode.OK : ExitCode.GATE_FAILS);
    } catch (BadInputException | StartException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(e instanceof StartException ? ExitCode.CANNOT_START : ExitCode.BAD_INPUT);
    }
  }

  /** Mutates the cases in the paths, or the suite's if there are none. */
  static Findings run(long seed, int count, List<Path> paths)
      throws StartException, InterruptedException {
    Suite suite = Suite.load(Home.locate(), paths);
    List<TestCase> originals = originals(suite);
    List<Mutant> mutants = Mutant.generate(originals, seed, count);
    List<Program> programs = mutants.stream().map(Mutant::program).toList();
    List<Observation> reference = observe(Adapters.DEFAULT, suite.vocabulary(), programs);
    List<Observation> real = observe(REAL_DART, suite.vocabulary(), programs);
    return new Findings(
        seed,
        originals.size(),
        IntStream.range(0, count)
            .mapToObj(i -> new Comparison(mutants.get(i), reference.get(i), real.get(i)))
            .toList());
  }

  /** The cases and twins that are written in the language that both implementations have. */
  static List<TestCase> originals(Suite suite) {
    return suite.named().stream()
        .flatMap(each -> Stream.of(each, each.twin()))
        .filter(Objects::nonNull)
        .filter(each -> COMMON_FLAGS.containsAll(each.needs()))
        .filter(each -> !String.join("", each.program().allFiles().values()).contains("@dart"))
        .toList();
  }

  static List<Observation> observe(String name, Vocabulary vocabulary, List<Program> programs)
      throws StartException, InterruptedException {
    int jobs = Runtime.getRuntime().availableProcessors();
    Settings settings =
        new Settings(TIME_LIMIT, jobs, Isolation.BATCH, vocabulary.flags().keySet());
    try (Implementation implementation =
        Adapters.start(Adapters.find(name, vocabulary), settings)) {
      return Dispatcher.observe(implementation, settings, programs);
    }
  }
}
