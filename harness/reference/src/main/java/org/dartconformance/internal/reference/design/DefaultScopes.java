package org.dartconformance.internal.reference.design;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.ShorthandChain;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Starts;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.resolution.ShorthandDesign;
import org.dartconformance.internal.reference.resolution.ShorthandLookup;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.jspecify.annotations.Nullable;

/**
 * {@code default-scopes}: how far a clause {@code in S} reaches, and the warnings for a shorthand
 * that has none. With the flag off a clause is a syntax error; it still reaches, so that no other
 * error follows from it.
 */
final class DefaultScopes implements ShorthandDesign {
  private final boolean warns;

  DefaultScopes(boolean warns) {
    this.warns = warns;
  }

  @Override
  public @Nullable ShorthandChain reachedIn(Expression argument) {
    Expression head = argument instanceof Expression.Cascade cascade ? cascade.target() : argument;
    return head instanceof ShorthandChain chain ? chain : null;
  }

  @Override
  public List<ShorthandChain> reachedIn(Pattern pattern) {
    List<ShorthandChain> reached = new ArrayList<>();
    collect(pattern, reached);
    return reached;
  }

  private static void collect(Node node, List<ShorthandChain> reached) {
    if (node instanceof ShorthandChain chain) {
      reached.add(chain);
    } else if (node instanceof Pattern pattern && !takesApart(pattern)) {
      Children.forEach(pattern, child -> collect(child, reached));
    }
  }

  private static boolean takesApart(Pattern pattern) {
    return pattern instanceof Pattern.ListPattern
        || pattern instanceof Pattern.MapPattern
        || pattern instanceof Pattern.RecordPattern
        || pattern instanceof Pattern.ObjectPattern;
  }

  @Override
  public void seeAssignment(
      Expression value, DartType declared, DartType promoted, CoreTypes core, Reporter reporter) {
    if (ShorthandLookup.declarationOf(declared, core)
        != ShorthandLookup.declarationOf(promoted, core)) {
      warn(value, "promotion", reporter);
    }
  }

  @Override
  public void seeArgument(
      Expression argument,
      DartType parameter,
      List<TypeParameterElement> inferred,
      Reporter reporter) {
    if (parameter instanceof TypeParameterType variable && inferred.contains(variable.element())) {
      warn(argument, "inference", reporter);
    }
  }

  private void warn(Expression value, String source, Reporter reporter) {
    if (warns && value instanceof ShorthandChain) {
      reporter.warning(
          Starts.of(value),
          Kind.INFERRED_DEFAULT_SCOPE,
          "This shorthand is looked up in a type that comes from " + source + ".");
    }
  }
}
