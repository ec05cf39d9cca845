package org.dartconformance.internal.reference.design.defaultscopes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.resolution.ShorthandPlaceDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Reporter;
import org.jspecify.annotations.Nullable;

/**
 * How far a clause {@code in S} reaches: to a whole argument, or to the top of a case's pattern.
 */
public final class DefaultScopes implements ShorthandPlaceDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "default-scopes",
          ProposedSyntax.SCOPE_CLAUSE,
          new DefaultScopes(),
          new DefaultScopeClauses(),
          new InferredScopeWarnings());

  @Override
  public List<Redirection> inArgument(Expression argument, Formal parameter, TypeResolver types) {
    TypeAnnotation.NamedType clause = parameter.declaration().defaultScope();
    Expression head = argument instanceof Expression.Cascade cascade ? cascade.target() : argument;
    if (clause == null || !(head instanceof Expression.ShorthandChain shorthand)) {
      return List.of();
    }
    return List.of(
        new Redirection(
            shorthand, DefaultScopeClauses.scopeOf(types.lookup(clause, parameter.scope()))));
  }

  @Override
  public List<Redirection> inSwitch(Node node, Scope scope, TypeResolver types, Reporter reporter) {
    TypeAnnotation.NamedType clause =
        node instanceof Statement.Switch statement
            ? statement.defaultScope()
            : ((Expression.SwitchExpression) node).defaultScope();
    if (clause == null) {
      return List.of();
    }
    ContainerElement declaration = DefaultScopeClauses.check(clause, scope, types, reporter);
    List<Redirection> reached = new ArrayList<>();
    for (GuardedPattern head : casesOf(node)) {
      collect(head.pattern(), declaration, reached);
    }
    return reached;
  }

  private static List<GuardedPattern> casesOf(Node node) {
    if (node instanceof Expression.SwitchExpression expression) {
      return expression.arms().stream().map(Expression.SwitchArm::pattern).toList();
    }
    return ((Statement.Switch) node)
        .groups().stream()
            .flatMap(group -> group.cases().stream())
            .map(Statement.SwitchCase::pattern)
            .filter(Objects::nonNull)
            .toList();
  }

  private static void collect(
      Node node, @Nullable ContainerElement declaration, List<Redirection> reached) {
    if (node instanceof Expression.ShorthandChain shorthand) {
      reached.add(new Redirection(shorthand, declaration));
    } else if (node instanceof Pattern pattern && !destructures(pattern)) {
      Children.forEach(pattern, child -> collect(child, declaration, reached));
    }
  }

  private static boolean destructures(Pattern pattern) {
    return pattern instanceof Pattern.ListPattern
        || pattern instanceof Pattern.MapPattern
        || pattern instanceof Pattern.RecordPattern
        || pattern instanceof Pattern.ObjectPattern;
  }

  @Override
  public void checkLocalParameter(Formal parameter, TypeResolver types, Reporter reporter) {
    DefaultScopeClauses.check(parameter, types, reporter);
  }
}
