package org.dartconformance.acceptance.support;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;

/**
 * A run of the whole suite, or of a sample of it on an emulated VM. Each implementation's is made
 * once, and the tests share it.
 *
 * @param cases the cases that it ran
 */
public record WholeRun(Conform call, Path out, List<TestCase> cases, boolean sampled) {
  private static final Map<String, Integer> MOST_EMULATED =
      Map.of("dart-3.0", 60, "dart-3.3", 60, "dart-3.7", 3000);
  private static final Map<String, WholeRun> MADE = new HashMap<>();

  public static synchronized WholeRun on(String impl) {
    return MADE.computeIfAbsent(impl, WholeRun::make);
  }

  private static WholeRun make(String impl) {
    Path out = Path.of("target", "whole-runs", impl);
    Workspace.delete(out);
    List<TestCase> all = Suite.load(Home.locate(), List.of()).cases();
    List<TestCase> cases =
        Emulation.sampleCases(
            "cases on " + impl, all, MOST_EMULATED.getOrDefault(impl, all.size()));
    Object[] run = {"run", "--impl", impl, "--out", out};
    boolean sampled = cases.size() < all.size();
    return new WholeRun(
        Conform.call(sampled ? Emulation.onCases(cases, run) : run), out, cases, sampled);
  }
}
