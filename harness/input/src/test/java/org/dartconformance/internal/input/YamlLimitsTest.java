package org.dartconformance.internal.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class YamlLimitsTest {
  @Test
  void tooManyNodesAreRefusedWhereTheLimitIsPassed() {
    assertThatThrownBy(() -> YamlValue.parse("f", "- a\n".repeat(1_000_001), new Faults()))
        .hasMessageStartingWith("f:1000000: ")
        .hasMessageContaining("limit of 1000000 YAML nodes; split it");
  }

  @Test
  void anAliasCountsAsAllThatItStandsFor() {
    String text = "- &l [" + "a,".repeat(2000) + "]\n" + "- *l\n".repeat(600);
    assertThatThrownBy(() -> YamlValue.parse("f", text, new Faults()))
        .hasMessageContaining("YAML nodes");
  }

  @Test
  void aFloodOfFaultsIsCounted() {
    Faults faults = new Faults();
    YamlValue.parse("f", "- a\n".repeat(20_005), faults).items().forEach(YamlValue::entries);
    assertThatThrownBy(faults::throwIfAny)
        .hasMessageStartingWith("only the first 20000 faults of 20005 are kept");
  }
}
