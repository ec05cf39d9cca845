package org.dartconformance.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseSurveyTest {
  private static final Platform PLATFORM = Platform.builtIn();
  private static final String DECLARATIONS =
      """
      class Plain { int size = 0; }
      enum Side { left; static Side? get none => null; Side get other => this; }
      extension Ends<T> on List<T> { T get head => first; set head(T value) {} void call() {} }
      extension Static<T> on T { Type get staticType => T; }
      """;

  private static List<String> survey(Subject subject, String source) {
    Program program = new Program(source, Map.of(), Set.of());
    return CaseSurvey.of(PLATFORM, program, subject).stream()
        .map(
            each ->
                (each.rejected() ? "rejected " : "")
                    + each.forms().toString().replaceAll("[\\[\\],]", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXTENSION_MEMBER | f(List l) { l.head = 1; }            | extension setter write simple generic receiver statement
          EXTENSION_MEMBER | f(List? l) => l?.head;               | extension getter read null-aware generic receiver returned
          EXTENSION_MEMBER | f(List l) => [Ends(l)()];            | extension method implicit-call simple generic explicit-extension element
          EXTENSION_MEMBER | f(l) { if (l case List(:var head)); } | extension getter read pattern generic receiver condition
          EXTENSION_MEMBER | class C { var x; C(List l) : x = [l.head]; } | extension getter read simple generic receiver header
          SHORTHAND        | Side? s = .none?.other;              | enum static-getter read null-aware non-generic shorthand assigned
          SHORTHAND        | g(Side s) => g(.left..other);        | enum enum-value read cascade non-generic shorthand argument
          SHORTHAND        | Side s = .other;                     | rejected enum getter read simple non-generic shorthand assigned
          """)
  void placesAUseOnEveryAxis(Subject subject, String code, String forms) {
    assertThat(survey(subject, DECLARATIONS + code)).containsExactly(forms);
  }

  @ParameterizedTest
  @CsvSource({
    "EXTENSION_MEMBER",
    "SHORTHAND",
    "EXTENSION_TYPE_MEMBER",
    "VARIANT_MEMBER",
    "SHARED_NAME"
  })
  void ordinaryUsesReachNothing(Subject subject) {
    String code = "void main() => print([Plain().size, Side.left.other, 1.staticType]);";

    assertThat(survey(subject, DECLARATIONS + code)).isEmpty();
  }

  @Test
  void aValidUseInAProgramThatNeverRunsReachesNothing() {
    assertThat(survey(Subject.SHORTHAND, DECLARATIONS + "Side s = .left;\nint n = '';")).isEmpty();
  }

  @Test
  void aMemberCompetesOnlyWithAnExtensionOnItsReceiver() {
    String code = "class A { int n = 0; }\nextension on %s { int get n => 1; }\nvar x = A().n;";

    assertThat(survey(Subject.EXTENSION_MEMBER, code.formatted("A"))).hasSize(1);
    assertThat(survey(Subject.EXTENSION_MEMBER, code.formatted("String"))).isEmpty();
  }

  @Test
  void aClashRejectsBothDeclarations() {
    assertThat(survey(Subject.SHARED_NAME, "mixin M {\nvoid a() {}\nstatic int get a => 0;\n}"))
        .containsOnly(
            "rejected mixin method non-generic", "rejected mixin static-getter non-generic");
  }
}
