package org.dartconformance.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.fuzz.generate.Candidate;
import org.dartconformance.internal.fuzz.generate.Rewrites;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Oracle;
import org.dartconformance.internal.fuzz.oracle.Predictions;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OracleTest {
  private static final Oracle ORACLE =
      new Oracle(new Target("old", Level.RUN, Set.of(), new LanguageVersion(3, 3), false));

  @AfterAll
  static void close() {
    ORACLE.close();
  }

  private static Examined examine(String body) {
    return ORACLE.examine(
        new Program("class A {}\nvoid main() {\n" + body + "\n}\n", Map.of(), Set.of()));
  }

  private static Optional<Expect> prediction(String body) {
    return Predictions.of(examine(body), ORACLE.target());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print(A());",
        "print(main);",
        "print(main.runtimeType);",
        "print(A().hashCode > 0);",
        "print(identical('a' * 2, 'a' * 2));",
        "print(identical((1,), (1,)));",
        "print([1].map((x) => x).runtimeType);",
        "try { [][0]; } catch (e) { print(e); }",
        "void f() => f(); f();",
        "int a = ''; int b = '';",
        "while (true) {}"
      })
  void holdsNoImplementationToThis(String body) {
    assertThat(prediction(body)).isEmpty();
  }

  @Test
  void predictsOutputAndThePublicClassOfAnError() {
    assertThat(prediction("print(identical(A(), A())); 1 as String;"))
        .contains(new Expect("false", List.of(), new Expect.Throws("TypeError", null), List.of()));
  }

  @Test
  void aResultThatALaterVersionChangesIsNoCase() {
    Examined wildcards = examine("var _ = 1; print(_);");
    assertThat(wildcards.prints()).isTrue();
    assertThat(ORACLE.holdsToday(wildcards)).isFalse();
    assertThat(ORACLE.holdsToday(examine("print(1);"))).isTrue();
  }

  @Test
  void aRewriteThatChangesAResultIsNoticed() {
    String source =
        "class A { static var n = 1; }\nclass B { static var n = 2; }\nclass C { %s void m() => print(A.n); }\nvoid main() => C().m();";
    Program plain = new Program(source.formatted(""), Map.of(), Set.of());
    assertThat(
            Rewrites.findDrift(
                ORACLE, new Candidate.Drift("a static member through an alias", plain), ""))
        .isEmpty();
    // The rewrite's helper is hidden by a member of the same name, which has another result.
    Program hiding =
        new Program(source.formatted("T passOn<T>(T value) => 3 as T;"), Map.of(), Set.of());
    assertThat(
            Rewrites.findDrift(
                ORACLE, new Candidate.Drift("a value through a generic function", hiding), ""))
        .hasValueSatisfying(changed -> assertThat(changed.expect().stdout()).isEqualTo("1"));
  }

  @ParameterizedTest
  @CsvSource({
    "3.7.3, extension-types, 3.7",
    "3.0.6, '', 3.0",
    "1.1.6, extension-types, 3.3",
    "3.9, '', 3.0",
    "0.4.0, extension-types dot-shorthands, 3.10"
  })
  void theLanguageVersionFollowsFromTheVersionAndTheFlags(
      String version, String flags, String implied) {
    Descriptor descriptor = new Descriptor("x", version, Level.RUN, Set.of(flags.split(" ")));
    assertThat(Target.of("x", descriptor, Searches.SUITE.vocabulary(), null).version())
        .hasToString(implied);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.19", "3.99", "3", "3.7.3", "new"})
  void refusesThisLanguageVersion(String text) {
    assertThatThrownBy(() -> Target.parseVersion(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(text);
  }
}
