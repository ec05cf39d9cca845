package org.dartconformance.internal.reference.inference;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part of a proposal that is not modelled gets no verdict. */
class UnmodelledDesignsTest {
  private static final String DECLARATIONS =
      """
      typedef F<T> = T Function();
      class C {}
      void main() {}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          on-static # several 'on' # extension E on static C {} on C {}
          on-static # several 'on' # extension E on C {} <T> on List<T> {}
          on-static # several 'on' # extension E on static C {} on static int {}
          static-extensions typedef-statics # redirecting # extension on F<C> { factory F() = C; }
          static-extensions typedef-statics # type arguments # extension<T> on F<T> { factory F.of(T t) => () => t; } var f = F<int>.of(1);
          static-exports # Uri.dataFromBytes # class D { static export Uri; } var d = D.dataFromBytes;
          """)
  void isUnsupported(String flags, String construct, String declarations) {
    assertThatThrownBy(() -> Errors.kindsIn(DECLARATIONS + declarations, flags.split(" ")))
        .isInstanceOf(UnsupportedConstruct.class)
        .hasMessageContaining(construct);
  }
}
