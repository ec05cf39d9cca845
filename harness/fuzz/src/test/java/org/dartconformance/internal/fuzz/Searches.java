package org.dartconformance.internal.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.dartconformance.internal.fuzz.search.Counts;
import org.dartconformance.internal.fuzz.search.Disagreement;
import org.dartconformance.internal.fuzz.search.Search;
import org.dartconformance.internal.fuzz.search.SearchPlan;
import org.dartconformance.internal.reference.ReferenceAdapter;

/** Searches of an implementation that is the reference but for the faults that a test plants. */
final class Searches implements Search.Listener {
  /** Gives the implementation's answer, with the help of a correct one. */
  interface Behaviour {
    Observation observe(Program program, Function<Program, Observation> correct);
  }

  static final Behaviour FAULTLESS = (program, correct) -> correct.apply(program);
  static final Suite SUITE = Suite.load(Home.locate(), List.of());

  final List<Disagreement> findings = new ArrayList<>();
  final List<Disagreement> unconfirmed = new ArrayList<>();
  final List<Program> programs = Collections.synchronizedList(new ArrayList<>());
  final Counts counts = new Counts();

  private final Behaviour behaviour;
  private final Descriptor descriptor;

  Searches(Behaviour behaviour) {
    this(behaviour, new Descriptor("planted", "3.7.0", Level.RUN, Set.of("extension-types")));
  }

  Searches(Behaviour behaviour, Descriptor descriptor) {
    this.behaviour = behaviour;
    this.descriptor = descriptor;
  }

  static List<TestCase> casesOf(String feature) {
    return SUITE.cases().stream().filter(each -> each.feature().equals(feature)).toList();
  }

  static Suite load(Path folder, String yaml) throws IOException {
    return Suite.load(
        Home.locate(), List.of(Files.writeString(folder.resolve("cases.yaml"), yaml)));
  }

  Searches run(List<TestCase> originals, long seed, int count)
      throws StartException, InterruptedException {
    return run(SUITE, originals, Expectations.NONE, seed, count);
  }

  Searches run(
      Suite suite, List<TestCase> originals, Expectations expectations, long seed, int count)
      throws StartException, InterruptedException {
    RunOptions options =
        new RunOptions(
            "planted", null, 1, Duration.ofMinutes(1), Isolation.BATCH, null, 1, false, false);
    Plan run = new Plan(suite, originals, options, adapter(), expectations, null);
    Search.run(
        SearchPlan.of(run, List.of(), new SearchPlan.Scope(Set.of(), seed, count, null, null)),
        counts,
        this);
    return this;
  }

  Adapter adapter() {
    return new Adapter() {
      @Override
      public String name() {
        return descriptor.name();
      }

      @Override
      public Implementation start(Settings settings) {
        return new Planted(new ReferenceAdapter().start(settings));
      }
    };
  }

  private final class Planted implements Implementation {
    private final Implementation reference;

    Planted(Implementation reference) {
      this.reference = reference;
    }

    @Override
    public Descriptor descriptor() {
      return descriptor;
    }

    @Override
    public Observation observe(Program program) {
      programs.add(program);
      return behaviour.observe(program, this::correct);
    }

    private Observation correct(Program program) {
      try {
        return reference.observe(program);
      } catch (StartException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public void close() {
      reference.close();
    }
  }

  @Override
  public void started(Descriptor implementation, Target target, int originals) {}

  @Override
  public void found(Disagreement finding) {
    findings.add(finding);
  }

  @Override
  public void leftOpen(Disagreement disagreement) {
    unconfirmed.add(disagreement);
  }
}
