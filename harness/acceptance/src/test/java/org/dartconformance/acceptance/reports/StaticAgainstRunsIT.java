package org.dartconformance.acceptance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.FindingsFile;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.impact.comparison.CodeComparison;
import org.dartconformance.internal.impact.workspace.FileWalk;
import org.dartconformance.internal.impact.workspace.PlatformChoice;
import org.dartconformance.internal.impact.workspace.Workspace;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the suite's programs, the static comparison finds each silent change that a run shows. */
class StaticAgainstRunsIT {
  /** Under these, no use changes its meaning. */
  private static final Set<String> RUN_TIME_ONLY = Set.of("assertions", "covariance-check-message");

  @TempDir Path folder;

  @Test
  void eachSilentChangeOfARunIsFoundStatically() throws InterruptedException {
    Suite suite = Suite.load(Home.locate(), List.of());
    Map<String, Program> programs = new HashMap<>();
    suite.named().forEach(each -> programs.put(each.id(), each.program()));
    PlatformChoice platforms = PlatformChoice.builtIn();
    List<String> missed = new ArrayList<>();
    int compared = 0;
    for (Flag flag : suite.vocabulary().flags().values()) {
      if (flag.status() == Flag.Status.SHIPPED || RUN_TIME_ONLY.contains(flag.id())) {
        continue;
      }
      for (Findings.Finding run : silentChangesOf(flag.id())) {
        Program program = programs.get(run.id());
        Path own = folder.resolve("program" + compared++);
        program.allFiles().forEach((name, text) -> AtomicFile.write(own.resolve(name), text));
        Faults faults = new Faults();
        CodeFindings code =
            new CodeComparison(
                    new Workspace(FileWalk.below(List.of(own), faults), faults), platforms, faults)
                .run(flag.id(), List.copyOf(program.flags()), (steps, total) -> {})
                .findings();
        if (code.with(Findings.Effect.SILENT_CHANGE).isEmpty()) {
          missed.add(flag.id() + " on " + run.id());
        }
      }
    }

    assertThat(missed).isEmpty();
    assertThat(compared).isGreaterThan(20);
  }

  private List<Findings.Finding> silentChangesOf(String flag) {
    Conform call = Conform.call("whatif", flag, "--proposals", "--out", folder);
    assertThat(call.exitCode()).as(call.err()).isZero();
    return FindingsFile.read(folder.resolve("whatif-" + flag + ".json"))
        .get(0)
        .with(Findings.Effect.SILENT_CHANGE);
  }
}
