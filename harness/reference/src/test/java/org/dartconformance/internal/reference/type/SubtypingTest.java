package org.dartconformance.internal.reference.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubtypingTest {
  @Test
  void erasesSuperinterfacesOnlyAtRunTime() {
    List<DartType> types = TypeFixture.resolve("List<IdBox>", "List<Box<int>>");
    assertThat(Subtyping.isSubtype(types.get(0), types.get(1))).isFalse();
    assertThat(Subtyping.isSubtypeAtRunTime(types.get(0), types.get(1))).isTrue();
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Never | < | Null
      Null | < | int?
      Null | none | Object
      Null | none | X
      Null | < | FutureOr<int?>
      dynamic | = | Object?
      void | = | FutureOr<Object?>
      Object | = | FutureOr<Object>
      X | none | Object
      X | < | X?
      N | < | num
      N | < | FutureOr<Object>
      Q | < | num?
      Q | none | num
      Future<int> | < | FutureOr<num>
      FutureOr<Never> | = | Future<Never>
      FutureOr<int>? | = | FutureOr<int>?
      FutureOr<int>? | < | FutureOr<int?>
      IntBox | < | Box<num>
      BM | < | M
      In<num> | < | In<int>
      Both<int> | none | Both<num>
      Both<dynamic> | = | Both<Object?>
      Id | none | int
      Id | none | Object
      Count | < | Comparable<num>
      Wrap<int> | < | Wrap<num>
      int Function(num, [int]) | < | num Function(int)
      void Function({int a}) | < | void Function({required int a})
      void Function({required int a}) | none | void Function()
      void Function([int]) | none | void Function({int a})
      S Function<S>(S) | = | T Function<T>(T)
      void Function<S extends num>() | none | void Function<S extends int>()
      void Function() | < | Function
      (int, {int a}) | < | (num, {Object a})
      (int, int) | none | (int, {int a})
      (int,) | < | Record
      """)
  void relatesTwoTypes(String left, String relation, String right) {
    List<DartType> types = TypeFixture.resolve(left, right);
    assertThat(Subtyping.isSubtype(types.get(0), types.get(1)))
        .as("left <: right")
        .isEqualTo(!relation.equals("none"));
    assertThat(Subtyping.isSubtype(types.get(1), types.get(0)))
        .as("right <: left")
        .isEqualTo(relation.equals("="));
  }
}
