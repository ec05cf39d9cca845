package org.dartconformance.internal.adapters.vm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DartBinaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | false | error=2, No such file or directory | [libc6-i386]
          false | false | Syntax error: "(" unexpected       | [libc6-i386, qemu-user]
          true  | false | Exec format error                  | [qemu-user]
          false | true  | Could not open ld-linux.so.2       | [libc6-i386]
          true  | true  | Segmentation fault                 | []
          """)
  void namesOnlyThePackagesThatAreMissing(
      boolean loader, boolean emulator, String failure, String packages) {
    assertThat(DartBinary.missingPackages(loader, emulator, failure)).hasToString(packages);
  }
}
