package org.dartconformance.internal.core.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Adapter;
import org.dartconformance.internal.core.gate.ExpectationFiles;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.gate.RetiredIds;
import org.dartconformance.internal.core.gate.UnmatchedId;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.suite.Suite;
import org.jspecify.annotations.Nullable;

/**
 * A run whose input has all been validated, so that only the implementation can still go wrong.
 *
 * @param selected the chosen cases, before sharding
 * @param expectationsFile the file that {@code expectations} came from
 * @param checksIds whether an id of that file that matches no case fails the run
 */
public record Plan(
    Suite suite,
    List<TestCase> selected,
    RunOptions options,
    Adapter adapter,
    Expectations expectations,
    @Nullable Path expectationsFile,
    boolean checksIds) {

  /** Only the whole suite tells which ids match no case. */
  public Plan {
    checksIds = suite.whole() && (checksIds || selected.size() == suite.cases().size());
  }

  public Plan(
      Suite suite,
      List<TestCase> selected,
      RunOptions options,
      Adapter adapter,
      Expectations expectations,
      @Nullable Path expectationsFile) {
    this(suite, selected, options, adapter, expectations, expectationsFile, false);
  }

  public static Plan of(Suite suite, Selection selection, RunOptions options) {
    return of(suite, selection.of(suite), options).checkingIds(selection.takesAllOfItsScope());
  }

  public static Plan of(Suite suite, List<TestCase> selected, RunOptions options) {
    Adapter adapter = Adapters.find(options.impl(), suite.vocabulary());
    Path file = options.expectations();
    if (file == null) {
      file = new ExpectationFiles(suite.home()).find(adapter.name()).orElse(null);
    }
    Expectations expectations =
        file == null
            ? Expectations.NONE
            : Expectations.read(file, suite.vocabulary().flags().keySet());
    return new Plan(suite, selected, options, adapter, expectations, file);
  }

  public Plan checkingIds(boolean checks) {
    return new Plan(suite, selected, options, adapter, expectations, expectationsFile, checks);
  }

  Plan withSelected(List<TestCase> cases) {
    return new Plan(suite, cases, options, adapter, expectations, expectationsFile);
  }

  public Plan withShard(@Nullable Shard shard) {
    return new Plan(
        suite,
        selected,
        options.withShard(shard),
        adapter,
        expectations,
        expectationsFile,
        checksIds);
  }

  /** The name that results give the expectation file. */
  public @Nullable String recordedExpectations() {
    return expectationsFile == null
        ? null
        : new ExpectationFiles(suite.home()).recordedAs(expectationsFile);
  }

  /** A line for each entry of a retired case, and for each pattern whose cases are not gated. */
  public List<String> notes() {
    return Stream.concat(
            unmatchedIds().stream().flatMap(id -> id.note().stream()),
            expectations.known().stream().flatMap(entry -> entry.note().stream()))
        .toList();
  }

  List<UnmatchedId> unmatchedIds() {
    return checksIds
        ? UnmatchedId.among(suite.cases(), expectations, RetiredIds.of(suite.home()))
        : List.of();
  }

  /** The cases that this run, or this shard of it, takes. */
  public List<TestCase> cases() {
    Shard shard = options.shard();
    return shard == null ? selected : shard.of(selected);
  }

  /** The plan for those of its cases that have these ids. A part of a shard is no longer one. */
  public Plan narrowedTo(Set<String> ids) {
    List<TestCase> all = cases();
    List<TestCase> left = all.stream().filter(each -> ids.contains(each.id())).toList();
    return left.size() == all.size() ? this : withSelected(left).withShard(null);
  }

  boolean wholeSuite() {
    return suite.whole() && selected.size() == suite.cases().size();
  }

  Results.SuiteInfo suiteInfo() {
    return Results.SuiteInfo.of(
        Digests.revision(suite.cases()),
        suite.vocabulary().features(),
        suite.vocabulary().kinds(),
        suite.cases());
  }
}
