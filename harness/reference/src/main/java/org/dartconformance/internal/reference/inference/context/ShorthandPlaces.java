package org.dartconformance.internal.reference.inference.context;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.resolution.ShorthandPlaceDesign;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the dot shorthands that do not look in their context type: the right operand of {@code
 * ==} (dot shorthands specification, "Special case for =="), and those that a design redirects.
 */
public final class ShorthandPlaces {
  /** Where a shorthand looks. */
  public sealed interface Place {}

  /** In the declaration that a type denotes. */
  public record InType(DartType type) implements Place {}

  /** In a declaration that a design has chosen, which is null after an error. */
  public record InDeclaration(@Nullable ContainerElement declaration) implements Place {}

  private final CodeEnvironment env;
  private @Nullable Map<Expression, Place> places;

  public ShorthandPlaces(CodeEnvironment env) {
    this.env = env;
  }

  /** If the expression is a shorthand, makes it look in this type and not in its context. */
  public void lookInType(Expression node, DartType type) {
    if (node instanceof Expression.ShorthandChain) {
      put(node, new InType(type));
    }
  }

  /** Lets the designs redirect the shorthands in an argument or a default value. */
  public void redirectArgument(Expression argument, @Nullable Formal parameter) {
    if (parameter != null) {
      for (ShorthandPlaceDesign design : env.lookups().shorthandPlaces()) {
        putAll(design.inArgument(argument, parameter, env.typeResolver()));
      }
    }
  }

  /** Lets the designs redirect the shorthands in the cases of a switch statement or expression. */
  public void redirectCases(Node node) {
    for (ShorthandPlaceDesign design : env.lookups().shorthandPlaces()) {
      putAll(design.inSwitch(node, env.scope(), env.typeResolver(), env.reporter()));
    }
  }

  /** Where a shorthand looks, now that it is inferred in this context. */
  public Place take(Expression.ShorthandChain shorthand, DartType context) {
    Place place = places == null ? null : places.remove(shorthand);
    return place != null ? place : new InType(context);
  }

  private void putAll(List<ShorthandPlaceDesign.Redirection> redirections) {
    for (ShorthandPlaceDesign.Redirection redirection : redirections) {
      put(redirection.shorthand(), new InDeclaration(redirection.declaration()));
    }
  }

  private void put(Expression shorthand, Place place) {
    if (places == null) {
      places = new IdentityHashMap<>();
    }
    if (!(places.get(shorthand) instanceof InDeclaration)) {
      places.put(shorthand, place);
    }
  }
}
