package org.dartconformance.internal.junit;

import static java.util.Objects.requireNonNull;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.internal.core.framework.Configuration;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.DirectorySource;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.engine.support.descriptor.UriSource;

/** An annotated class or a selected path, with its tree of features, files and cases. */
final class SuiteDescriptor extends AbstractTestDescriptor {
  private final Configuration configuration;
  private @Nullable Plan plan;
  private @Nullable String problem;

  SuiteDescriptor(UniqueId id, String name, TestSource source, Configuration configuration) {
    super(id, name, source);
    this.configuration = configuration;
    try {
      plan = configuration.plan();
      addCases(plan);
    } catch (BadInputException | InvalidPathException e) {
      problem = Printable.of(String.valueOf(e.getMessage()));
    }
  }

  private void addCases(Plan loaded) {
    Map<UniqueId, TestDescriptor> groups = new HashMap<>();
    List<TestCase> cases = new ArrayList<>(loaded.cases());
    cases.sort(
        Comparator.comparing(TestCase::feature)
            .thenComparing(TestCase::file)
            .thenComparingInt(TestCase::line));
    for (TestCase each : cases) {
      Path file = loaded.suite().fileOf(each).toAbsolutePath();
      String name = String.valueOf(file.getFileName());
      TestDescriptor feature =
          groups.computeIfAbsent(
              getUniqueId().append("feature", each.feature()),
              id ->
                  adopt(
                      this,
                      new GroupDescriptor(
                          id, each.feature(), sourceOf(requireNonNull(file.getParent()), 0))));
      TestDescriptor topic =
          groups.computeIfAbsent(
              feature.getUniqueId().append("file", name),
              id -> adopt(feature, new GroupDescriptor(id, name, sourceOf(file, 0))));
      topic.addChild(
          new CaseDescriptor(
              topic.getUniqueId().append("case", each.id()), each, sourceOf(file, each.line())));
    }
  }

  private static TestDescriptor adopt(TestDescriptor parent, TestDescriptor child) {
    parent.addChild(child);
    return child;
  }

  static TestSource sourceOf(Path path, int line) {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      return UriSource.from(path.toUri());
    } else if (Files.isDirectory(path)) {
      return DirectorySource.from(path.toFile());
    }
    return line > 0
        ? FileSource.from(path.toFile(), FilePosition.from(line))
        : FileSource.from(path.toFile());
  }

  Configuration configuration() {
    return configuration;
  }

  Plan plan() {
    return requireNonNull(plan);
  }

  /** Why there are no cases to run. It is reported as this container's failure. */
  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  void reject(String why) {
    problem = problem == null ? why : problem;
  }

  List<CaseDescriptor> cases() {
    return getDescendants().stream()
        .filter(CaseDescriptor.class::isInstance)
        .map(CaseDescriptor.class::cast)
        .toList();
  }

  @Override
  public Type getType() {
    return Type.CONTAINER;
  }

  /** Keeps a container that has only its problem to report from being pruned as empty. */
  @Override
  public boolean mayRegisterTests() {
    return problem != null;
  }
}
