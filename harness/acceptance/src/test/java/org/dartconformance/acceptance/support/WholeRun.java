package org.dartconformance.acceptance.support;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.dartconformance.internal.adapters.process.Workspace;

/** A run of the whole suite. Each implementation's is made once, and the tests share it. */
public record WholeRun(Conform call, Path out) {
  private static final Map<String, WholeRun> MADE = new HashMap<>();

  public static synchronized WholeRun on(String impl) {
    return MADE.computeIfAbsent(
        impl,
        name -> {
          Path out = Path.of("target", "whole-runs", name);
          Workspace.delete(out);
          return new WholeRun(Conform.call("run", "--impl", name, "--out", out), out);
        });
  }
}
