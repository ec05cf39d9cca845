package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.adapters.DartVersion;
import org.dartconformance.internal.adapters.sdk.FlagProbes;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.junit.jupiter.api.Test;

class FlagProbesIT {
  @Test
  void eachProbeIsValidWithItsFlagAndOnlyWithIt() throws Exception {
    Vocabulary vocabulary = Suite.vocabulary(Home.locate());
    Set<String> shipped = new DartVersion("99.0", 99, 0).shippedFlags();
    Map<String, Program> probes = FlagProbes.all();
    probes.keySet().retainAll(vocabulary.flags().keySet());
    assertThat(probes).containsKeys("variance", "static-extensions");

    try (Implementation reference =
        Adapters.start(
            Adapters.find(Adapters.DEFAULT, vocabulary),
            RunOptions.of(Adapters.DEFAULT).settings(vocabulary))) {
      for (Program probe : probes.values()) {
        // The reference always has a shipped flag on, except in a library of an older version.
        String version = shipped.containsAll(probe.flags()) ? "// @dart = 3.0\n" : "";
        Program withoutFlag = new Program(version + probe.source(), probe.files(), Set.of());
        assertThat(reference.observe(probe)).as(probe.source()).isInstanceOf(Observation.Ran.class);
        assertThat(reference.observe(withoutFlag))
            .as(probe.source())
            .isInstanceOf(Observation.Analysed.class);
      }
    }
  }
}
