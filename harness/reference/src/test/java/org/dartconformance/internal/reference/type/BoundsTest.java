package org.dartconformance.internal.reference.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  @ParameterizedTest(name = "{0} and {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      int | double | num | Never
      int | Null | int? | Never
      int? | num | num? | int
      dynamic | void | void | dynamic
      dynamic | Object? | dynamic | Object?
      Object | int? | Object? | int
      B | C | A | Never
      IJ1 | IJ2 | Object | Never
      BM | CM | Object | Never
      E1 | E2 | Enum | Never
      Box<B> | Box<C> | Box<A> | Never
      IntBox | Box<double> | Object | Never
      In<B> | In<C> | In<Never> | Never
      Both<int> | Both<num> | Object | Never
      N | int | num | Never
      X | int | Object? | Never
      Id | int | Object? | Never
      Count | double | num | Never
      FutureOr<int> | Future<double> | FutureOr<num> | Future<Never>
      FutureOr<int> | num | FutureOr<num> | int
      (int, B) | (double, C) | (num, A) | (Never, Never)
      (int,) | (int, int) | Record | Never
      B Function(int) | C Function(num, [int]) | A Function(int) | Never Function(num, [int])
      void Function(int) | void Function() | Function | void Function([int])
      void Function({int a}) | void Function({int b}) | void Function() | void Function({int a, int b})
      void Function() | int | Object | Never
      """)
  void givesBothBoundsInEitherOrder(String left, String right, String upper, String lower) {
    List<DartType> types = TypeFixture.resolve(left, right, upper, lower);
    for (int first = 0; first < 2; first++) {
      assertThat(Bounds.upper(types.get(first), types.get(1 - first))).isEqualTo(types.get(2));
      assertThat(Bounds.lower(types.get(first), types.get(1 - first))).isEqualTo(types.get(3));
    }
  }

  @Test
  void boundsLieAboveAndBelowAndSubtypingIsTransitive() {
    List<DartType> types = TypeFixture.resolve(randomTypes(new Random(1), 70));
    for (DartType left : types) {
      assertThat(Subtyping.areMutualSubtypes(left, Normalizer.normalize(left)))
          .as("normal form of %s", left)
          .isTrue();
      for (DartType right : types) {
        assertThat(Subtyping.isSubtype(left, Bounds.upper(left, right)))
            .as("%s up %s", left, right)
            .isTrue();
        assertThat(Subtyping.isSubtype(Bounds.lower(left, right), left))
            .as("%s down %s", left, right)
            .isTrue();
        if (Subtyping.isSubtype(left, right)) {
          assertThat(types)
              .filteredOn(above -> Subtyping.isSubtype(right, above))
              .allMatch(above -> Subtyping.isSubtype(left, above), "above " + left);
        }
      }
    }
  }

  private static String[] randomTypes(Random random, int count) {
    List<String> types =
        new ArrayList<>(
            List.of(
                "int", "num", "Object", "dynamic", "Never", "Null", "A", "B", "X", "N", "Q", "Id",
                "Count"));
    List<String> forms =
        List.of(
            "%s?",
            "FutureOr<%s>", "Future<%s>", "Box<%s>", "In<%s>", "(%s, %s)", "%s Function(%s)");
    while (types.size() < count) {
      String form = forms.get(random.nextInt(forms.size()));
      types.add(
          form.formatted(
                  types.get(random.nextInt(types.size())), types.get(random.nextInt(types.size())))
              .replace("??", "?"));
    }
    return types.toArray(String[]::new);
  }
}
