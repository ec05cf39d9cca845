package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.Selection;
import org.dartconformance.internal.core.suite.Home;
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

  public Suite load() {
    return Suite.load(Home.locate(), paths, extra);
  }

  /** The chosen cases; if {@code ids} is given, only those among them. */
  public List<TestCase> select(Suite suite, @Nullable Set<String> ids) {
    return new Selection(features, globs, ids).of(suite);
  }
}
