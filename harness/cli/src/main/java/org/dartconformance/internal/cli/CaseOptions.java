package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.core.run.Scope;
import org.dartconformance.internal.core.run.Selection;
import org.dartconformance.internal.core.suite.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that chooses cases. */
public final class CaseOptions {
  @Parameters(
      paramLabel = "PATH",
      description = "Case files and folders. Default: the whole suite.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--extra",
      paramLabel = "PATH",
      description = "Case files and folders to take beside the suite.")
  List<Path> extra = new ArrayList<>();

  @Option(
      names = "--feature",
      paramLabel = "NAME",
      split = ",",
      description = "Only the cases of these features.")
  List<String> features = new ArrayList<>();

  @Option(
      names = "--filter",
      paramLabel = "GLOB",
      description = "Only cases whose id, with or without its feature, matches. Repeatable.")
  List<String> globs = new ArrayList<>();

  @Option(
      names = "--scope",
      paramLabel = "shipped|proposed",
      description = "Only the cases that need no flag but shipped ones, or only the others.")
  @Nullable String scope;

  public Suite load() {
    return Selection.load(paths, extra);
  }

  public Selection selection() {
    return new Selection(features, globs, scope == null ? null : Scope.parse(scope));
  }
}
