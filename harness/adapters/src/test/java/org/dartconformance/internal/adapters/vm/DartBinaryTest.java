package org.dartconformance.internal.adapters.vm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DartBinaryTest {
  @ParameterizedTest
  @CsvSource({
    "true, bin/dart bin/dart.bat, bin/dart.bat",
    "true, bin/dart bin/dart.bat bin/cache/dart-sdk/bin/dart.exe, bin/cache/dart-sdk/bin/dart.exe",
    "true, bin/dart.exe, bin/dart.exe",
    "false, bin/dart bin/dart.bat, bin/dart"
  })
  void findsTheExecutableOfAnSdkOrAFlutterRoot(
      boolean windows, String files, String chosen, @TempDir Path sdk) throws Exception {
    for (String file : files.split(" ")) {
      Files.createDirectories(sdk.resolve(file).getParent());
      Files.createFile(sdk.resolve(file));
    }

    assertThat(DartBinary.inSdk(sdk, windows)).isEqualTo(sdk.resolve(chosen));
  }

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
