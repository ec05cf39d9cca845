package org.dartconformance.internal.reference.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.Expression.DoubleLiteral;
import org.dartconformance.internal.reference.ast.Expression.Identifier;
import org.dartconformance.internal.reference.ast.Expression.IntLiteral;
import org.dartconformance.internal.reference.ast.Expression.StringLiteral;
import org.dartconformance.internal.reference.ast.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Precedence, and the reading of ambiguous expressions. */
class ExpressionShapeTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " is read as ",
      textBlock =
          """
      a - b - c is read as Binary(Binary(a b) c)
      a + b * c is read as Binary(a Binary(b c))
      a & b == c is read as Binary(Binary(a b) c)
      a ?? b || c is read as Binary(a Binary(b c))
      a >> b >= c is read as Binary(Binary(a b) c)
      a = b >>>= c is read as Assignment(a Assignment(b c))
      -a.b! is read as Unary(NullCheck(PropertyAccess(a)))
      a + b as T is read as Cast(Binary(a b))
      a ? [b] : c is read as Conditional(a ListLiteral(ExpressionElement(b)) c)
      a?[b] is read as Index(a b)
      a ? .b : c is read as Conditional(a ShorthandChain(DotShorthand) c)
      .a.b() + c is read as Binary(ShorthandChain(Invocation(PropertyAccess(DotShorthand))) c)
      [?.a] is read as ListLiteral(ExpressionElement(ShorthandChain(DotShorthand)))
      a is T ? b : c is read as Conditional(TypeTest(a) b c)
      a is T? ? b : c is read as Conditional(TypeTest(a) b c)
      f(a<b, c>(d)) is read as Invocation(f Invocation(a d))
      f(a < b, c > d) is read as Invocation(f Binary(a b) Binary(c d))
      C<T>.n is read as PropertyAccess(Instantiation(C))
      a..b = c..d is read as Cascade(a Assignment(PropertyAccess(CascadeReceiver) c) PropertyAccess(CascadeReceiver))
      a ? b : c..d is read as Cascade(Conditional(a b c) PropertyAccess(CascadeReceiver))
      (a) is read as Parenthesized(a)
      (a,) is read as RecordLiteral(a)
      (a) => b is read as FunctionLiteral(b)
      [a] = b is read as PatternAssignment(ListPattern(AssignedVariablePattern) b)
      """)
  void readsAnExpression(String expression, String shape) {
    Parsed parsed = Parsed.of("var v = " + expression + ";");

    assertThat(parsed.errors()).isEmpty();
    assertThat(shapeOf(parsed.initializer())).isEqualTo(shape);
  }

  @Test
  void resolvesEscapesAndJoinsAdjacentStrings() {
    Parsed parsed = Parsed.of("var v = '\\x41\\u{1F600}\\$\\q' r'\\n$a' \"\"\"  \r\nb\r\nc\"\"\";");

    assertThat(((StringLiteral) parsed.initializer()).value()).isEqualTo("A😀$q\\n$ab\nc");
  }

  @Test
  void readsNumbers() {
    assertThat(((IntLiteral) Parsed.of("var v = 0x0f_F;").initializer()).value()).isEqualTo(255);
    assertThat(((DoubleLiteral) Parsed.of("var v = .2_5e+1;").initializer()).value())
        .isEqualTo(2.5);
  }

  private static String shapeOf(Node node) {
    if (node instanceof Identifier identifier) {
      return identifier.name();
    }
    List<String> children = new ArrayList<>();
    Children.forEach(node, child -> children.add(shapeOf(child)));
    return node.getClass().getSimpleName()
        + (children.isEmpty() ? "" : "(" + String.join(" ", children) + ")");
  }
}
