package org.dartconformance.internal.reference.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No statically checked route gives a type variable an argument that lacks its statics. */
class StaticRequirementsTest {
  private static final String DECLARATIONS =
      """
      abstract class Owing { abstract static int zero(); }
      abstract class Zero { int zero(); }
      class Both implements Owing static implements Zero { static int zero() => 0; }
      extension Virtual<X extends Owing> on X { int get virtual => X.zero(); }
      extension Meta<X static extends Zero> on X { int get meta => X.zero(); }
      extension type View<X static extends Zero>(int i) { int get zero => X.zero(); }
      class Plain { void run<X>() {} }
      class Bounded { void run<X static extends Zero>() {} }
      void main() {}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          f(Both b) => b.virtual + b.meta;                               #
          f(Owing o) => o.virtual;                                       # bound-violation
          f(int i) => i.meta;                                            # bound-violation
          f(View<Both> v) => v.zero;                                     #
          f(View v) => v.zero;                                           # bound-violation
          class C extends Bounded { void run<Y static extends Zero>() {} } #
          class C extends Plain { void run<Y static extends Zero>() {} } # invalid-override
          void Function<X>() run = Bounded().run;                        # type-mismatch
          """)
  void extensionsOverridesAndTearOffsKeepThem(String declaration, String kind) {
    assertThat(errorKinds(declaration)).isEqualTo(kind == null ? List.of() : List.of(kind));
  }

  private static List<String> errorKinds(String declaration) {
    return Errors.kindsIn(DECLARATIONS + declaration, "virtual-statics", "metaobjects");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          metaobjects                   # void f<X static extends (int, int)>() { Object o = X; }
          static-extension-declarations # class C {} static extension E<T> on C { C.n() : this(); } var c = E<int>.C.n();
          static-extension-declarations # class C {} static extension E on C { C.n() : this(); } var c = E.C.n();
          """)
  void formsThatAreNotModelledGetNoVerdict(String flag, String program) {
    assertThatThrownBy(() -> Errors.kindsIn(program + " void main() {}", flag))
        .isInstanceOf(UnsupportedConstruct.class);
  }
}
