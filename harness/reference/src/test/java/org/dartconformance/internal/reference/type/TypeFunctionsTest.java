package org.dartconformance.internal.reference.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.CORE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeFunctionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Box | Box<dynamic>
      F | F<F<dynamic>>
      Pair | Pair<num, List<num>>
      Callback | Callback<void Function(Never)>
      Through | Through<num Function(num), num>
      Loop | Loop<FutureOr<dynamic>>
      Consumer | void Function(num)
      Contra | void Function(Comparable<Never>)
      """)
  void instantiatesRawTypesToTheirBounds(String raw, String expected) {
    assertThat(TypeFixture.resolve(raw)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FutureOr<Object> | Object
      FutureOr<dynamic>? | dynamic
      FutureOr<Null> | Future<Null>?
      FutureOr<int?>? | FutureOr<int?>
      List<FutureOr<Never>> | List<Future<Never>>
      """)
  void normalizes(String type, String expected) {
    assertThat(Normalizer.normalize(TypeFixture.resolve(type))).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Future<int>? | int?
      FutureOr<Future<int>> | Future<int>
      N | N
      dynamic | dynamic
      """)
  void flattens(String type, String expected) {
    assertThat(Types.flatten(TypeFixture.resolve(type))).hasToString(expected);
  }

  @Test
  void erasesAtEveryDepth() {
    assertThat(Erasure.erase(TypeFixture.resolve("Wrap<Id?>? Function((Count,))")))
        .hasToString("List<int?>? Function((int,))");
  }

  @Test
  void substitutionRenamesABinderThatWouldCaptureAnArgument() {
    FunctionType outer = (FunctionType) TypeFixture.resolve("S Function<T>(T) Function<S>()");
    FunctionType inner = (FunctionType) outer.returnType();
    DartType free = inner.typeParameters().get(0).type();

    FunctionType result = (FunctionType) outer.instantiate(List.of(free)).returnType();

    assertThat(result.instantiate(List.of(CORE.intType())))
        .isEqualTo(FunctionType.of(CORE, free, CORE.intType()));
  }

  @Test
  void printsFunctionTypesAsTheVmDoes() {
    assertThat(TypePrinter.printAtRunTime(TypeFixture.resolve("int Function(A, {required B b})?")))
        .isEqualTo("((A, {required B b}) => int)?");
    assertThat(
            TypePrinter.printAtRunTime(
                TypeFixture.resolve("S Function<U>(U) Function<T, S extends T>()")))
        .isEqualTo("<Y0, Y1 extends Y0>() => <F2Y0>(F2Y0) => Y1");
  }
}
