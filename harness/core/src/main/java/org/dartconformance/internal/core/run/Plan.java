package org.dartconformance.internal.core.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
 */
public record Plan(
    Suite suite,
    List<TestCase> selected,
    RunOptions options,
    Adapter adapter,
    Expectations expectations,
    @Nullable Path expectationsFile) {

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

  /** The ids of the expectation file that match no case; none unless the whole suite is run. */
  public List<UnmatchedId> unmatchedIds() {
    return wholeSuite()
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
    return left.size() == all.size()
        ? this
        : new Plan(suite, left, options.unsharded(), adapter, expectations, expectationsFile);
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
