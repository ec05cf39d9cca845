package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;

/** How a function type was written, if through an alias. Only the rules on bounds care. */
public record AliasUse(TypeAliasElement alias, List<DartType> arguments) {
  /** Maps the alias's arguments, each in the position that its parameter has in the alias. */
  public DartType map(TypeMapper mapper, Variance position, boolean nullable) {
    List<DartType> mapped = new ArrayList<>();
    for (TypeParameterElement parameter : alias.typeParameters()) {
      mapped.add(
          mapper.map(
              arguments.get(parameter.index()), position.compose(alias.varianceOf(parameter))));
    }
    DartType type = alias.instantiate(mapped);
    return nullable ? type.nullable() : type;
  }
}
