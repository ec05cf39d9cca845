package org.dartconformance.internal.reference.inference.invocation;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Orders the function literals among a generic call's arguments. A literal waits for another
 * argument if the type of one of its unannotated parameters mentions a type variable that the other
 * constrains (horizontal inference specification).
 */
public final class ArgumentStages {
  private final List<Actual> arguments;
  private final List<DartType> parameters;
  private final List<TypeParameterElement> variables;

  ArgumentStages(
      List<Actual> arguments, List<DartType> parameters, List<TypeParameterElement> variables) {
    this.arguments = arguments;
    this.parameters = parameters;
    this.variables = variables;
  }

  /** The literals at these indices, by stage. The other arguments belong to the first stage. */
  public List<List<Integer>> of(List<Integer> literals) {
    boolean[][] waits = waitingRelation(literals);
    List<Integer> remaining = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      remaining.add(i);
    }
    List<List<Integer>> stages = new ArrayList<>();
    while (!remaining.isEmpty()) {
      List<Integer> ready = new ArrayList<>();
      for (int candidate : remaining) {
        if (dependsOnlyOnItsCycle(candidate, remaining, waits)) {
          ready.add(candidate);
        }
      }
      remaining.removeAll(ready);
      ready.retainAll(literals);
      stages.add(ready);
    }
    return stages;
  }

  private static boolean dependsOnlyOnItsCycle(
      int candidate, List<Integer> remaining, boolean[][] waits) {
    for (int other : remaining) {
      if (waits[candidate][other] && !waits[other][candidate]) {
        return false;
      }
    }
    return true;
  }

  /** The transitive dependencies: {@code [a][b]} is true if argument a must wait for argument b. */
  private boolean[][] waitingRelation(List<Integer> literals) {
    int count = arguments.size();
    boolean[][] waits = new boolean[count][count];
    for (int literal : literals) {
      List<TypeParameterElement> needed = neededBy(literal);
      for (int other = 0; other < count; other++) {
        DartType parameter = parameters.get(other);
        waits[literal][other] =
            Types.mentions(
                parameter instanceof FunctionType function ? function.returnType() : parameter,
                needed);
      }
    }
    for (int via : literals) {
      for (int from : literals) {
        for (int to = 0; to < count; to++) {
          waits[from][to] |= waits[from][via] && waits[via][to];
        }
      }
    }
    return waits;
  }

  private List<TypeParameterElement> neededBy(int index) {
    List<TypeParameterElement> needed = new ArrayList<>();
    Expression.FunctionLiteral literal = arguments.get(index).functionLiteral();
    if (literal == null || !(parameters.get(index) instanceof FunctionType function)) {
      return needed;
    }
    for (int i = 0; i < literal.parameters().size(); i++) {
      Parameter parameter = literal.parameters().get(i);
      DartType type = parameter.type() == null ? counterpart(parameter, i, function) : null;
      for (TypeParameterElement variable : variables) {
        if (type != null && Types.mentions(type, List.of(variable))) {
          needed.add(variable);
        }
      }
    }
    return needed;
  }

  /** The type that a function type has for the parameter at that index of a function literal. */
  public static @Nullable DartType counterpart(
      Parameter parameter, int index, FunctionType context) {
    if (!parameter.isNamed()) {
      return index < context.positional().size() ? context.positional().get(index) : null;
    }
    NamedParameter named = context.named(parameter.nameOrMissing().text());
    return named == null ? null : named.type();
  }
}
