package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.adapters.vm.PinnedVmAdapter;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.FindingsFile;

/**
 * Compares one analysis with Dart 3.7's front end, and {@code whatif} on a million lines in a 2 GB
 * heap with a tenth of that. Every figure is the wall time of a whole command, start-up included.
 *
 * <p>The argument {@code dart} or {@code growth} chooses one part. After {@code dart}, a program
 * with a package config and an SDK take the place of the generated packages.
 */
public final class WhatIfSpeed {
  private static final int LINES = 100_000;
  private static final int ROUNDS = 3;

  private final Path work;
  private final Stopwatch stopwatch = new Stopwatch();

  private WhatIfSpeed(Path work) {
    this.work = work;
  }

  public static void main(String[] args) throws Exception {
    if (args.length > 0 && !List.of("dart", "growth").contains(args[0])) {
      throw new IllegalArgumentException("there is no part " + args[0]);
    }
    WhatIfSpeed speed = new WhatIfSpeed(Files.createTempDirectory("conform-benchmark"));
    try {
      Path small = GeneratedPackages.write(speed.work.resolve("small"), LINES);
      if (args.length > 1) {
        speed.againstDart(args[1], List.of(args).subList(1, args.length));
      } else if (args.length == 0 || args[0].equals("dart")) {
        speed.againstDart("generated packages", List.of(small.toString()));
      }
      if (args.length == 0 || args[0].equals("growth")) {
        speed.growth(small.getParent());
      }
    } finally {
      Workspace.delete(speed.work);
    }
    System.exit(speed.stopwatch.exitCode());
  }

  private void againstDart(String name, List<String> programAndSdk) throws Exception {
    List<String> dart = new ArrayList<>(new PinnedVmAdapter.Dart37().binary().command());
    String how = dart.size() == 1 ? "natively" : "in an emulator";
    Collections.addAll(
        dart,
        "--disable-dart-dev",
        "--snapshot-kind=kernel",
        "--snapshot=" + work.resolve("out.dill"),
        programAndSdk.get(0));
    List<String> ours =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                OneAnalysis.class.getName()));
    ours.addAll(programAndSdk);
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Stopwatch.Timed analysis = Stopwatch.time(new ProcessBuilder(ours));
      double theirs = Stopwatch.time(new ProcessBuilder(dart)).seconds();
      System.out.printf(
          Locale.ROOT,
          "%s, %s lines: one analysis %.1f s, Dart 3.7 (%s) %.1f s%n",
          name,
          analysis.output().strip(),
          analysis.seconds(),
          how,
          theirs);
      ratios[round] = theirs / analysis.seconds();
    }
    Arrays.sort(ratios);
    stopwatch.judge(
        "Dart / one analysis, median", ratios[ROUNDS / 2], "at least 1", ratios[ROUNDS / 2] >= 1);
  }

  private void growth(Path small) throws Exception {
    Path large = GeneratedPackages.write(work.resolve("large"), 10 * LINES).getParent();
    double smallSeconds = whatIf(small);
    double ratio = whatIf(large) / smallSeconds;
    stopwatch.judge("ten times the code", ratio, "at most 12", ratio <= 12);
  }

  private double whatIf(Path folder) throws Exception {
    Path out = work.resolve("out");
    ProcessBuilder launcher =
        new ProcessBuilder(
            Conform.HOME.resolve("conform").toString(),
            "whatif",
            "extension-wins",
            folder.toString(),
            "--no-run",
            "--no-sdk",
            "--out",
            out.toString());
    launcher.environment().put("CONFORM_JAVA_OPTS", "-Xmx2g");
    double seconds = Stopwatch.time(launcher).seconds();
    CodeFindings code = FindingsFile.read(out).get(0).code();
    if (code.undecided() > 0 || !code.errors().isEmpty() || !code.skipped().isEmpty()) {
      throw new IOException("whatif did not decide all of " + folder);
    }
    System.out.printf(
        Locale.ROOT,
        "whatif in a 2 GB heap, %d lines, %d uses, %d changes: %.1f s%n",
        code.lines(),
        code.sites(),
        code.changes().size(),
        seconds);
    return seconds;
  }
}
