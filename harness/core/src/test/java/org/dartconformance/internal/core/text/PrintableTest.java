package org.dartconformance.internal.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.dartconformance.internal.core.results.Rerun;
import org.junit.jupiter.api.Test;

class PrintableTest {
  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(Printable.of("a\033[2J\r\tb\n")).isEqualTo("a\\u{1b}[2J\\u{d}\tb\n");
  }

  @Test
  void workflowCommandsAreDefused() {
    assertThat(Printable.of("a::b\n  ::error::x ##[group]"))
        .isEqualTo("a::b\n  :\\:error::x #\\#[group]");
  }

  @Test
  void aWordIsQuotedOnlyIfAShellWouldChangeIt() {
    assertThat(Rerun.quote("f/a@b")).isEqualTo("f/a@b");
    assertThat(Rerun.quote("it's $(x)")).isEqualTo("'it'\\''s $(x)'");
  }
}
