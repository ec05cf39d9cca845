package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.ErroneousExpression;
import org.dartconformance.internal.reference.ast.Expression.SwitchArm;
import org.dartconformance.internal.reference.ast.Expression.SwitchExpression;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern.ConstantPattern;
import org.dartconformance.internal.reference.ast.Pattern.WildcardPattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.Statement.SwitchCase;
import org.dartconformance.internal.reference.ast.Statement.SwitchGroup;
import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;

/** Parses switch statements and switch expressions. */
final class SwitchParser extends Production {
  SwitchParser(Parser parser) {
    super(parser);
  }

  Expression switchExpression() {
    int offset = in.next().offset();
    in.require(ShippedFeature.PATTERNS, offset);
    Expression scrutinee = parser.statements().parenthesized();
    NamedType scope = parser.types().defaultScope();
    Token opener = in.open("{");
    if (opener == null) {
      return new ErroneousExpression(offset);
    }
    List<SwitchArm> arms = new ArrayList<>();
    boolean more = in.isInside(opener);
    while (more) {
      arms.add(arm());
      more = hasNextArm(opener);
      if (!more && in.isInside(opener)) {
        // The text that is skipped after a syntax error may have matched anything.
        int skipped = in.offset();
        in.expected("','");
        arms.add(new SwitchArm(skipped, anything(skipped), new ErroneousExpression(skipped)));
        more = in.skipToNextItem(opener);
      }
    }
    in.close(opener);
    return new SwitchExpression(offset, scrutinee, scope, arms);
  }

  private boolean hasNextArm(Token opener) {
    if (in.at(";")) {
      in.expected("','");
      in.next();
      return in.isInside(opener);
    }
    return in.hasNextItem(opener);
  }

  private SwitchArm arm() {
    if (in.at("case")) {
      in.error(in.next().offset(), "A case of a switch expression has no 'case'.");
    }
    GuardedPattern pattern = armPattern();
    int arrow = in.offset();
    if (!in.expect("=>")) {
      in.accept(":");
    }
    return new SwitchArm(arrow, pattern, expression());
  }

  private GuardedPattern armPattern() {
    if (in.at("default")) {
      in.error(in.offset(), "A switch expression has '_' in place of 'default'.");
      return anything(in.next().offset());
    }
    BodyContext outer = parser.context;
    parser.context = outer.barFunctionLiterals(in.current().depth());
    GuardedPattern pattern = parser.patterns().guarded();
    parser.context = outer;
    return pattern;
  }

  private static GuardedPattern anything(int offset) {
    return new GuardedPattern(new WildcardPattern(offset, null), null);
  }

  Statement switchStatement() {
    int offset = in.next().offset();
    Expression scrutinee = parser.statements().parenthesized();
    NamedType scope = parser.types().defaultScope();
    Token opener = in.expectBody() ? in.next() : null;
    BodyContext outer = parser.context;
    parser.context = outer.enterSwitch();
    List<SwitchGroup> groups = opener == null ? List.of() : groups(opener);
    parser.context = outer;
    in.close(opener);
    return new Statement.Switch(offset, scrutinee, scope, groups);
  }

  private List<SwitchGroup> groups(Token opener) {
    List<SwitchGroup> groups = new ArrayList<>();
    boolean sawDefault = false;
    while (atCase()) {
      int offset = in.offset();
      List<Name> labels = new ArrayList<>();
      List<SwitchCase> cases = new ArrayList<>();
      while (atCase()) {
        labels.addAll(parser.statements().labels());
        if (sawDefault) {
          in.error(in.offset(), "Nothing can follow the default case of a switch.");
        }
        sawDefault |= in.at("default");
        cases.add(caseHead());
      }
      List<Statement> body = new ArrayList<>();
      while (in.isInside(opener) && !atCase()) {
        body.add(parser.statements().statementInBlock());
      }
      groups.add(new SwitchGroup(offset, labels, cases, body));
    }
    return groups;
  }

  private boolean atCase() {
    int distance = 0;
    while (in.peek(distance).isIdentifier() && in.peek(distance + 1).is(":")) {
      distance += 2;
    }
    return in.peek(distance).is("case") || in.peek(distance).is("default");
  }

  private SwitchCase caseHead() {
    Token keyword = in.next();
    GuardedPattern pattern = keyword.is("case") ? casePattern() : null;
    if (!in.expect(":")) {
      while (!in.atEnd() && !in.at("}") && !in.startsLine(in.index()) && !in.accept(":")) {
        in.skip();
      }
    }
    return new SwitchCase(keyword.offset(), pattern);
  }

  private GuardedPattern casePattern() {
    if (in.features().has(ShippedFeature.PATTERNS)) {
      return parser.patterns().guarded();
    }
    Expression constant = expression();
    return new GuardedPattern(new ConstantPattern(constant.offset(), constant), null);
  }
}
