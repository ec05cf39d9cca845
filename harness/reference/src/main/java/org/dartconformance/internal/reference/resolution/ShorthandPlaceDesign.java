package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.source.Reporter;
import org.jspecify.annotations.Nullable;

/**
 * A design's say in where {@code .m} looks, when that is not its context type. It is asked even
 * with its flag off, so that its syntax, already an error, causes no second one.
 */
public interface ShorthandPlaceDesign extends Design {
  /**
   * A shorthand that looks in a declaration of the design's choice.
   *
   * @param declaration null after an error
   */
  record Redirection(Expression.ShorthandChain shorthand, @Nullable ContainerElement declaration) {}

  /** The redirected shorthands in an argument, or in the parameter's default value. */
  List<Redirection> inArgument(Expression argument, Formal parameter, TypeResolver types);

  /** The redirected shorthands in the cases of a switch statement or expression. */
  List<Redirection> inSwitch(Node node, Scope scope, TypeResolver types, Reporter reporter);

  /** Checks a parameter of a local function or a function literal. */
  void checkLocalParameter(Formal parameter, TypeResolver types, Reporter reporter);
}
