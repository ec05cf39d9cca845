package org.dartconformance.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "a: caf\u00e9 \uD83D\uDE00\nb: 2\n";

  @TempDir Path folder;

  private String read(byte[] bytes) throws IOException {
    return TextFile.read(Files.write(folder.resolve("f.yaml"), bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithAndWithoutItsMark(String encoding) throws IOException {
    assertThat(read(TEXT.getBytes(encoding))).isEqualTo(TEXT);
    assertThat(read(("\uFEFF" + TEXT).getBytes(encoding))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void normalisesLineEnds(String end) throws IOException {
    assertThat(read(TEXT.replace("\n", end).getBytes(UTF_8))).isEqualTo(TEXT);
  }

  @Test
  void namesALegacyCodePageAndItsLine() {
    assertThatThrownBy(() -> read("a: 1\r\nb: caf\u00e9\r\n".getBytes("windows-1252")))
        .hasMessageContainingAll("f.yaml:2: byte 0xE9", "Windows-1252", "UTF-8");
  }

  @Test
  void refusesAFileOverTheLimit() {
    assertThatThrownBy(() -> read(new byte[(TextFile.MAX_MEBIBYTES << 20) + 1]))
        .hasMessageContaining("limit of 16 MiB");
  }

  @Test
  void aFailedWriteLeavesTheOldContentAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("kept"), "old");

    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write('x');
                      throw new IOException("disk full");
                    }))
        .hasMessageContaining("cannot be written: disk full");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept");
  }
}
