package org.dartconformance.internal.reference.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that are newer than the Dart which confirms the cases in {@code src/test/cases}. */
class LanguageVersionsTest {
  private static List<String> errorKinds(String version, String declaration) {
    return Errors.kindsIn("// @dart=" + version + "\n" + declaration + "\nvoid main() {}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          int f(int x) { if (x is int) return 1; }                 # invalid-control-flow
          int f(int x) { if (x != null) return 1; }                # invalid-control-flow
          int f(int x) { if (x is! Null) return 1; }               # invalid-control-flow
          int f(Null x) { x as int; }                              # invalid-control-flow
          int f(int x) { if (x case _?) return 1; }                # invalid-control-flow
          int f(int x) { if (x case != null) return 1; }           # invalid-control-flow
          int f(int x) { int y; x?.remainder(y = 1); return y; }   # not-initialized
          f(int x) { final int y; x ?? (y = 1); y = 2; }           # not-assignable
          f(Object x) { if (x is int) { x = ''; x = 1; x.isEven; } } # undefined-member
          """)
  void flowAnalysisTrustsStaticTypesFromVersion39(String declaration, String kindBefore) {
    assertThat(errorKinds("3.8", declaration)).containsExactly(kindBefore);
    assertThat(errorKinds("3.9", declaration)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          f(int? x) { var l = [?x]; List<int> ints = l; }          #
          f(int? x) { var m = {?x: ?x}; Map<int, int> ints = m; }  #
          f(int? x) { var s = {?x}; Set<int> ints = s; }           #
          List<double> f() => [?1];                                #
          f(int? x) => {?x: x.isEven};                             #
          f(int? x) => {x: x.isEven};                              # nullable-receiver
          f(int? x) => <String>[?x];                               # type-mismatch
          f(void x) => [?x];                                       # void-use
          f(int? x) { int y; print({?x: y = 1}); y; }              # not-initialized
          """)
  void aNullAwareElementHasItsNonNullType(String declaration, String kind) {
    assertThat(errorKinds("3.8", declaration)).isEqualTo(kind == null ? List.of() : List.of(kind));
  }
}
