package org.dartconformance.internal.core.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.internal.core.Fixtures;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoneSurrogatesTest {
  private static final String BROKEN = "\udc00a😀\ud800";
  private static final String MENDED = "�a😀�";

  @TempDir Path root;

  record Sample(String text, List<String> list, Map<String, String> map) {}

  @Test
  void noFileHoldsOne() throws IOException {
    Path file = root.resolve("sample");
    VersionedFile.write(file, new Sample(BROKEN, List.of(BROKEN), Map.of(BROKEN, BROKEN)));
    assertThat(Json.MAPPER.readValue(file.toFile(), Sample.class))
        .isEqualTo(new Sample(MENDED, List.of(MENDED), Map.of(MENDED, MENDED)));
    AtomicFile.write(file, BROKEN);
    assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(MENDED);
  }

  @Test
  void theyAreJudgedAsTheyAreAndSpelledOut() {
    TestCase testCase =
        new Fixtures(root)
            .suite("- {id: a, source: a, expect: {stdout: \"\\ud801\"}}")
            .cases()
            .get(0);
    CaseResult result =
        new Judge(Level.RUN, Fixtures.KINDS)
            .judge(testCase, new Observation.Ran(List.of(), "\ud800", null));
    assertThat(result.mismatches().get(0).message())
        .endsWith("expected \"\\u{d801}\", but got \"\\u{d800}\"");
    assertThat(Printable.of(BROKEN)).isEqualTo("\\u{dc00}a😀\\u{d800}");
  }
}
