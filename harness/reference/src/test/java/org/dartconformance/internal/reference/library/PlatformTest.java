package org.dartconformance.internal.reference.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import org.dartconformance.internal.reference.declaration.DeclarationChecker;
import org.dartconformance.internal.reference.source.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformTest {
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
  void declarationsObeyTheLanguage(String uri) {
    Problems problems = new Problems();

    new DeclarationChecker(PLATFORM.library(uri), problems).check();

    assertThat(problems.diagnostics()).isEmpty();
    assertThat(PLATFORM.diagnostics()).isEmpty();
  }
}
