package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.Scope;
import org.jspecify.annotations.Nullable;

/** The written parameters of the function that a call reaches. */
@FunctionalInterface
public interface Formals {
  /** A call of a function value knows only its type. */
  Formals UNKNOWN = (position, name) -> null;

  /** The parameter of that name or, if the name is null, the one at that position. */
  @Nullable Formal at(int position, @Nullable String name);

  static Formals of(ExecutableElement member) {
    return (position, name) ->
        Formal.of(
            name != null ? member.namedParameter(name) : member.positionalParameter(position));
  }

  /** The parameters of a local function that is declared in that scope. */
  static Formals of(List<Parameter> parameters, Scope scope) {
    return (position, name) -> {
      for (int i = 0; i < parameters.size(); i++) {
        Parameter parameter = parameters.get(i);
        Name own = parameter.name();
        if (parameter.isNamed()
            ? own != null && own.text().equals(name)
            : name == null && i == position) {
          return new Formal(parameter, scope);
        }
      }
      return null;
    };
  }
}
