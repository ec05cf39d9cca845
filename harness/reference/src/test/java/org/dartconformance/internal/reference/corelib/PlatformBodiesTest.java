package org.dartconformance.internal.reference.corelib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.CORE;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import org.dartconformance.internal.reference.inference.Bodies;
import org.dartconformance.internal.reference.source.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A body of the core library is checked only on first use, so a fault could otherwise lie hidden.
 */
class PlatformBodiesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dart:core",
        "dart:async",
        "dart:collection",
        "dart:convert",
        "dart:math",
        "dart:_internal"
      })
  void everyBodyParsesAndIsWellTyped(String uri) {
    Problems problems = new Problems();
    Bodies bodies = new Bodies(CORE, problems);

    bodies.check(PLATFORM.library(uri));
    bodies.finish();

    assertThat(problems.diagnostics()).isEmpty();
  }
}
