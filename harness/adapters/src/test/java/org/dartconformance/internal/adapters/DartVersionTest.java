package org.dartconformance.internal.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DartVersionTest {
  private static final Set<String> FLAGS =
      Set.of(
          "dot-shorthands",
          "extension-types",
          "primary-constructors",
          "private-named-parameters",
          "variance");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3.0.5        | []                                | [variance]
          3.7.3        | [extension-types]                 | [variance]
          3.9.0-1.beta | [extension-types]                 | [dot-shorthands, variance]
          3.10.0       | [dot-shorthands, extension-types] | [variance]
          3.12.1       | [dot-shorthands, extension-types, private-named-parameters] | [primary-constructors, variance]
          3.13.0       | [dot-shorthands, extension-types, primary-constructors, private-named-parameters] | [variance]
          4.0.0        | [dot-shorthands, extension-types, primary-constructors, private-named-parameters] | [variance]
          """)
  void aReleaseTellsWhichFlagsAreOnAndWhichToProbe(String text, String shipped, String probed) {
    DartVersion version =
        DartVersion.inBanner("Dart SDK version: " + text + " (stable) on x").orElseThrow();

    assertThat(new TreeSet<>(version.shippedFlags())).hasToString(shipped);
    assertThat(version.possibleExperiments(FLAGS)).hasToString(probed);
  }
}
