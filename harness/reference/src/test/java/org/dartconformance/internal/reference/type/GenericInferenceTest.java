package org.dartconformance.internal.reference.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenericInferenceTest {
  @ParameterizedTest(name = "{0} in context {1} with {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      T Function<T>(T, T) | | (int, double) | [num]
      T Function<T>(T) | num | (int,) | [num]
      List<T> Function<T>() | Iterable<A>? | () | [A]
      Future<T> Function<T>() | FutureOr<int> | () | [int]
      T Function<T extends num>() | | () | [num]
      T Function<T extends num>() | Object | () | [num]
      void Function<S, T extends List<S>>() | | () | [dynamic, List<Object?>]
      void Function<T extends Object>(T?) | | (Null,) | [Object]
      void Function<T>(T?) | | (int?,) | [int]
      void Function<T>(T?) | | (Null,) | [Null]
      void Function<T>(FutureOr<T>) | | (Future<int>,) | [int]
      void Function<T>(void Function(T)) | | (void Function(num),) | [num]
      void Function<T>(In<T>, T) | | (In<num>, int) | [int]
      void Function<T>(Box<T>) | | (IntBox,) | [int]
      void Function<T>(Comparable<T>) | | (N,) | [num]
      void Function<T extends F<T>>(T) | | (FFF,) | [FF]
      void Function<S extends Iterable<T>, T>(S) | | (List<int>,) | [List<int>, int]
      void Function<T>(T Function<Z>(Z)) | | (List<Z> Function<Z>(Z),) | [List<Object?>]
      """)
  void infersTypeArguments(String function, String context, String arguments, String expected) {
    List<DartType> types =
        TypeFixture.resolve(function, context == null ? "void" : context, arguments);
    FunctionType signature = (FunctionType) types.get(0);
    GenericInference inference = new GenericInference(signature.typeParameters());
    if (context != null) {
      inference.constrainReturn(signature.returnType(), types.get(1));
      inference.partial();
    }
    List<DartType> actuals = ((RecordType) types.get(2)).positional();
    for (int i = 0; i < actuals.size(); i++) {
      inference.constrainArgument(actuals.get(i), signature.positional().get(i));
    }

    assertThat(inference.finish()).hasToString(expected);
  }
}
