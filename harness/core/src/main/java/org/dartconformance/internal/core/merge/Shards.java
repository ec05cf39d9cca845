package org.dartconformance.internal.core.merge;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dartconformance.internal.core.gate.ExpectationFiles;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.gate.Gate;
import org.dartconformance.internal.core.gate.RetiredIds;
import org.dartconformance.internal.core.gate.UnmatchedId;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.run.Digests;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.jspecify.annotations.Nullable;

/** All the shards of one run, each of them once and whole. */
public final class Shards {
  private static final int MOST_LISTED = 20;

  private final List<Part> parts;
  private final Part first;
  private final List<CaseResult> results;

  private Shards(List<Part> parts) {
    this.parts = parts;
    this.first = parts.get(0);
    this.results =
        parts.stream()
            .flatMap(part -> part.results().results().stream())
            .sorted(Comparator.comparing(CaseResult::id))
            .toList();
  }

  /** Reads results files or their folders, and throws all that is wrong with the set at once. */
  public static Shards read(List<Path> paths) {
    Faults faults = new Faults();
    List<Part> parts = new ArrayList<>();
    paths.forEach(path -> faults.attempt(() -> Part.read(path)).ifPresent(parts::add));
    faults.throwIfAny();
    Shards shards = new Shards(parts);
    shards.checkTraits(faults);
    faults.throwIfAny();
    shards.checkEachIsThereOnce(faults);
    faults.throwIfAny();
    shards.checkCases();
    return shards;
  }

  private void checkTraits(Faults faults) {
    Map<String, String> wanted = first.traits();
    for (Part part : parts) {
      part.traits()
          .forEach(
              (trait, value) -> {
                if (!value.equals(wanted.get(trait))) {
                  faults.add(
                      part.file(),
                      0,
                      "mismatched shard: its "
                          + trait
                          + " is "
                          + value
                          + ", but that of "
                          + first.file()
                          + " is "
                          + wanted.get(trait));
                }
              });
    }
  }

  private void checkEachIsThereOnce(Faults faults) {
    Map<Integer, Part> byIndex = new HashMap<>();
    for (Part part : parts) {
      Part earlier = byIndex.putIfAbsent(part.shard().index(), part);
      if (earlier != null) {
        faults.add(
            part.file(),
            0,
            "shard " + part.shard() + " is repeated; it is also in " + earlier.file());
      } else if (!part.results().finished()) {
        faults.add(part.file(), 0, "shard " + part.shard() + " is incomplete; run it again");
      }
    }
    int count = first.shard().count();
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(index -> !byIndex.containsKey(index))
            .mapToObj(index -> index + "/" + count)
            .toList();
    if (!missing.isEmpty()) {
      faults.add(
          "",
          0,
          (missing.size() == 1 ? "a shard is missing: " : missing.size() + " shards are missing: ")
              + String.join(", ", missing.subList(0, Math.min(MOST_LISTED, missing.size())))
              + (missing.size() > MOST_LISTED ? ", ..." : ""));
    }
  }

  private void checkCases() {
    if (!Digests.selection(results.stream().map(CaseResult::id).toList())
        .equals(first.run().selection())) {
      throw new BadInputException(
          "the shards hold "
              + results.size()
              + " results, which are not those of the "
              + first.run().selected()
              + " cases that the run selected");
    }
  }

  /** The file that the shards were gated on, or else the one that a run would take here. */
  public Optional<Path> expectations(Home home) {
    List<String> recorded =
        parts.stream().map(part -> part.expectations().orElse("")).distinct().toList();
    if (recorded.size() > 1) {
      throw new BadInputException(
          "the shards were gated on different expectation files; name one with --expectations");
    }
    ExpectationFiles files = new ExpectationFiles(home);
    return recorded.get(0).isEmpty()
        ? files.find(first.results().implementation().name())
        : Optional.of(files.recorded(recorded.get(0)));
  }

  /** The results as one run on one machine would have given them. */
  public Results merge(Home home, @Nullable Path expectations) {
    Expectations expected =
        expectations == null ? Expectations.NONE : Expectations.read(expectations, flags(home));
    Gate gate = new Gate(expected);
    List<Difference> differences = new ArrayList<>();
    results.forEach(result -> differences.addAll(gate.differences(result)));
    Set<String> staleInShards =
        parts.stream()
            .flatMap(part -> part.results().differences().stream())
            .filter(difference -> difference.type() == Difference.Type.STALE_ENTRY)
            .map(Difference::id)
            .collect(Collectors.toSet());
    // The results of one scope cannot tell what is stale, but its shards had the whole suite.
    UnmatchedId.amongResults(results, expected, RetiredIds.of(home)).stream()
        .filter(each -> first.run().wholeSuite() || staleInShards.contains(each.id().text()))
        .forEach(each -> each.difference().ifPresent(differences::add));
    Results.Run run = wholeRun();
    if (run.failOnRestart()) {
      Restarts.difference(first.results().implementation().name(), run.restarts())
          .ifPresent(differences::add);
    }
    return new Results(
        Results.FORMAT,
        first.results().implementation(),
        true,
        run,
        first.results().suite(),
        new Results.GateInfo(
            differences.isEmpty(),
            expectations == null ? null : new ExpectationFiles(home).recordedAs(expectations),
            differences),
        results.stream().map(gate::explain).toList());
  }

  private Set<String> flags(Home home) {
    Set<String> flags = new HashSet<>(Suite.vocabulary(home).flags().keySet());
    first
        .results()
        .features()
        .forEach(feature -> feature.flags().forEach(flag -> flags.add(flag.id())));
    return flags;
  }

  /** It starts with the earliest shard and lasts as long as the slowest. */
  private Results.Run wholeRun() {
    Results.Run run = first.run();
    return new Results.Run(
        parts.stream()
            .map(part -> part.run().started())
            .min(Comparator.comparing(Instant::parse))
            .orElseThrow(),
        parts.stream().mapToLong(part -> part.run().millis()).max().orElseThrow(),
        run.impl(),
        run.isolation(),
        run.forced(),
        run.selected(),
        run.selection(),
        run.wholeSuite(),
        null,
        parts.stream().anyMatch(part -> part.run().failOnRestart()),
        Restarts.sum(parts.stream().flatMap(part -> part.run().restarts().stream()).toList()));
  }
}
