package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeIT {
  @TempDir Path folder;

  private Path cases;

  @BeforeEach
  void writeCases() {
    cases = folder.resolve("own/cases.yaml");
    AtomicFile.write(
        cases,
        """
        cases:
          - {id: a, source: 'main() => print(1);', expect: {stdout: '1'}}
          - {id: b, source: 'main() => print(2);', expect: {stdout: '2'}}
          - {id: wrong, source: 'main() => print(3);', expect: {stdout: '4'}}
        """);
  }

  private Path run(String name, Object... options) {
    Path out = folder.resolve(name);
    Conform run =
        Conform.call(
            Stream.concat(Stream.of("run", "--no-reports", "--out", out), Stream.of(options))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isIn(0, 1);
    return out;
  }

  private Path shard(int index, int count, Object... options) {
    return run(
        index + "-of-" + count,
        Stream.concat(Stream.of("--shard", index + "/" + count), Stream.of(options)).toArray());
  }

  private Conform merge(Object... arguments) {
    return Conform.call(
        Stream.concat(Stream.of("merge", "--out", folder.resolve("merged")), Stream.of(arguments))
            .toArray());
  }

  private void assertRefused(Conform merge, String cause) {
    assertThat(merge.err()).contains(cause);
    assertThat(merge.exitCode()).isEqualTo(2);
    assertThat(folder.resolve("merged")).doesNotExist();
  }

  @Test
  void theShardsOfTheSuiteAreBalancedAndMergeToAWholeRun() throws IOException {
    Path stale =
        Files.writeString(
            folder.resolve("known.yaml"),
            "known: [{id: gone/case, outcome: fail, reason: It was removed.}]");
    Results whole = ResultsFile.read(run("whole", "--expectations", stale));
    List<Path> shards =
        Stream.of(3, 1, 2).map(index -> shard(index, 3, "--expectations", stale)).toList();

    Conform merge = merge(shards.get(0), shards.get(1), shards.get(2), "--no-reports");

    Results merged = ResultsFile.read(folder.resolve("merged"));
    assertThat(merged)
        .usingRecursiveComparison()
        .ignoringFields("results", "run.started", "run.millis")
        .isEqualTo(whole);
    assertThat(merged.results()).isEqualTo(whole.results());
    assertThat(merge.out()).contains("STALE ENTRY gone/case");
    assertThat(merge.exitCode()).isEqualTo(1);
    int third = whole.results().size() / 3;
    assertThat(shards)
        .allSatisfy(
            shard ->
                assertThat(ResultsFile.read(shard).results()).hasSizeBetween(third, third + 1));
  }

  @Test
  void oneShardsFailureFailsTheWholeUnlessItIsKnown() throws IOException {
    Path first = shard(1, 2, cases);
    Path second = shard(2, 2, cases);
    Path known =
        Files.writeString(
            folder.resolve("known.yaml"),
            "known: [{id: own/wrong, outcome: fail, reason: On purpose.}]");

    Conform red = merge(first, second);
    Conform green = merge(first, second, "--expectations", known);

    assertThat(red.out()).contains("NEW FAILURE own/wrong", "wrong-output", "rerun: ./conform run");
    assertThat(red.exitCode()).isEqualTo(1);
    assertThat(green.exitCode()).isZero();
    assertThat(ResultsFile.read(folder.resolve("merged")).results().get(2).known())
        .isEqualTo("On purpose.");
    assertThat(folder.resolve("merged/index.html")).exists();
  }

  @Test
  void aShardMayBeEmpty() {
    Conform merge = merge(shard(1, 2, cases, "--filter", "a"), shard(2, 2, cases, "--filter", "a"));

    assertThat(merge.out()).contains("Merged 1 ", "The gate holds");
  }

  @Test
  void refusesShardsThatAreMissingRepeatedOrNoShards() {
    Path first = shard(1, 3, cases);

    assertRefused(merge(first, shard(3, 3, cases)), "a shard is missing: 2/3");
    assertRefused(merge(first, first), "shard 1/3 is repeated");
    assertRefused(merge(run("whole", cases)), "not the results of a shard");
  }

  @Test
  void refusesShardsOfAnotherRun() throws IOException {
    Path first = shard(1, 2, cases);

    assertRefused(merge(first, shard(2, 3, cases)), "its number of shards is 3");
    assertRefused(merge(first, shard(2, 2, cases, "--filter", "?")), "its selection of cases is");
    assertRefused(merge(first, shard(2, 2, cases, "--force")), "its --force is on");
    Files.writeString(cases, Files.readString(cases).replace("'4'", "'3'"));
    assertRefused(merge(first, shard(2, 2, cases)), "its suite revision is");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "complete" : true | "complete" : false | shard 2/2 is incomplete
          "name" : "reference" | "name" : "other" | its implementation is other
          "id" : "own/b" | "id" : "own/a" | not those of the 3 cases
          "holds" | "expectations" : "x.yaml", "holds" | gated on different expectation files
          """)
  void refusesAShardThatDoesNotFit(String found, String changed, String cause) throws IOException {
    Path file = shard(2, 2, cases).resolve(ResultsFile.NAME);
    String text =
        Json.MAPPER
            .readTree(file.toFile())
            .toPrettyString()
            .replaceAll("\"expectations\" : .*", "");
    Files.writeString(file, text.replace(found, changed));

    assertRefused(merge(shard(1, 2, cases), file), cause);
  }
}
