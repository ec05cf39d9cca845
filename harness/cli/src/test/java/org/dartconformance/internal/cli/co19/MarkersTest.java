package org.dartconformance.internal.cli.co19;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkersTest {
  private static List<ExpectedError> errors(String text) throws Inexpressible {
    return ExpectedError.of("a.dart", Markers.read("a.dart", text));
  }

  private static ExpectedError required(Integer... lines) {
    return new ExpectedError("a.dart", List.of(lines), false);
  }

  @Test
  void stackedCaretsAllPointAtTheCodeAboveThem() throws Inexpressible {
    String text =
        """
        fine;
        bad(worse);
        // ^
        // [analyzer] COMPILE_TIME_ERROR.SOMETHING
        // [cfe 1] A message
        // that goes on.
        //     ^^^
        // [cfe] unspecified
        elsewhere;
        // ^
        // [context 1] Declared here.
        """;
    assertThat(errors(text)).containsExactly(required(2));
  }

  @Test
  void anExplicitLocationNamesAnyLineOrTheOneAbove() throws Inexpressible {
    String text =
        """
        first;
        second;
        // [error line 1, column 1, length 5]
        // [analyzer] unspecified
        // [cfe] unspecified
        // [error column 1]
        // [analyzer] unspecified
        // [cfe] unspecified
        """;
    assertThat(errors(text)).containsExactly(required(1), required(2));
  }

  @Test
  void linesOfOneFrontEndPairWithTheNearestOfTheOther() throws Inexpressible {
    String text =
        """
        class A {
        //    ^
        // [cfe] unspecified
          one;
        //^
        // [analyzer] unspecified
          two;
        //^
        // [analyzer] unspecified
        }


        class B {
        //    ^
        // [cfe] unspecified
          three;
        //^
        // [analyzer] unspecified
        """;
    assertThat(errors(text)).containsExactly(required(1, 4), required(1, 7), required(13, 16));
  }

  @Test
  void aLineWithNoCounterpartIsOptional() throws Inexpressible {
    assertThat(errors("x;\n// ^\n// [cfe] unspecified\n"))
        .containsExactly(new ExpectedError("a.dart", List.of(1), true));
  }

  @Test
  void aWarningIsNoErrorForEitherFrontEnd() throws Inexpressible {
    assertThat(errors("x?.y;\n// ^\n// [analyzer] STATIC_WARNING.NEEDLESS\n// [cfe] Needless.\n"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "// ^;// [cfe] x | a.dart:1: the marker points at no line of the file",
        "x;// [error line 9, column 1];// [cfe] x | a.dart:2: the marker points at no line of the"
            + " file",
        "x;// ^;y | a.dart:2: no [analyzer] or [cfe] line follows the marker",
        "x;// [cfe] x | a.dart:2: no carets or [error line …] precede the message",
        "x;// ^;// [web] x | a.dart:3: it expects an error of the web compilers"
      })
  void aMarkerThatCannotBeHonouredIsNeverDropped(String lines, String reason) {
    assertThatThrownBy(() -> errors(lines.replace(';', '\n'))).hasMessage(reason);
  }
}
