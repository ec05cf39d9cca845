package org.dartconformance.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;

class CaseUnitTest {
  @Test
  void eachCaseIsATestWithTheJudgesVerdictAndATwinIsNone(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("sums")).resolve("cases.yaml"),
            """
            cases:
              - id: right
                title: One and one are two
                source: void main() => print(1 + 1);
                expect: {stdout: "2"}
                desugared: void main() => print(3);
              - id: wrong
                title: One and two are two
                source: void main() => print(1 + 2);
                expect: {stdout: "2"}
            """);
    Verdicts verdicts = new Verdicts();

    CaseUnit.allOf(Suite.load(Home.locate(), List.of(file)))
        .forEach(unit -> unit.execute(verdicts));

    assertThat(verdicts.seen).containsExactly("sums/right passed", "sums/wrong failed");
  }

  private static final class Verdicts implements ResultCollector {
    final List<String> seen = new ArrayList<>();

    @Override
    public void notifyStart(Description test) {}

    @Override
    public void notifyEnd(Description test) {
      seen.add(test.getName() + " passed");
    }

    @Override
    public void notifyEnd(Description test, Throwable failure) {
      seen.add(test.getName() + " failed");
    }

    @Override
    public void notifySkipped(Description test) {
      seen.add(test.getName() + " skipped");
    }

    @Override
    public boolean shouldExit() {
      return false;
    }
  }
}
