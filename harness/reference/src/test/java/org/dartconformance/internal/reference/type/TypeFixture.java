package org.dartconformance.internal.reference.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Analysis;
import org.dartconformance.internal.reference.analysis.ProgramSources;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.table.ResolutionTable;

/** Resolves written types against a small class hierarchy. */
final class TypeFixture {
  private static final String DECLARATIONS =
      """
      import 'dart:async';
      class A {}
      class B extends A {}
      class C extends A {}
      class I {}
      class J {}
      class IJ1 implements I, J {}
      class IJ2 implements I, J {}
      mixin M {}
      class BM extends B with M {}
      class CM extends C with M {}
      class Box<T> {}
      class IntBox extends Box<int> {}
      class IdBox extends Box<Id> {}
      class In<in T> {}
      class Both<inout T> {}
      class F<T extends F<T>> {}
      class FF extends F<FF> {}
      class FFF extends FF {}
      class Pair<S extends num, T extends List<S>> {}
      class Callback<T extends void Function(T)> {}
      typedef Consumer<T extends num> = void Function(T);
      typedef Contra<T extends Comparable<T>> = void Function(T);
      typedef Endo<T> = T Function(T);
      class Through<S extends Endo<T>, T extends num> {}
      class Loop<T extends FutureOr<T>> {}
      enum E1 { a }
      enum E2 { a }
      extension type Id(int it) {}
      extension type Count(int it) implements num {}
      extension type Wrap<T>(List<T> it) {}
      """;

  private TypeFixture() {}

  /** The types, which may use {@code X}, {@code N extends num} and {@code Q extends int?}. */
  static List<DartType> resolve(String... written) {
    StringBuilder source =
        new StringBuilder(DECLARATIONS).append("void host<X, N extends num, Q extends int?>(");
    for (int i = 0; i < written.length; i++) {
      source.append(written[i]).append(" p").append(i).append(',');
    }
    Program program = new Program(source + ") {}", Map.of(), Set.of());
    Analysis analysis =
        new Analysis(
            PLATFORM,
            new ProgramSources(program),
            Designs.features(Set.of("variance")),
            ResolutionTable.NONE);
    List<DartType> types =
        ((FunctionElement) analysis.load(Program.MAIN).declared("host")).type().positional();
    assertThat(analysis.problems().diagnostics()).isEmpty();
    return types;
  }

  static DartType resolve(String written) {
    return resolve(new String[] {written}).get(0);
  }
}
