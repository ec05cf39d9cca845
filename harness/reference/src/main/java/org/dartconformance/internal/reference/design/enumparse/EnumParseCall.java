package org.dartconformance.internal.reference.design.enumparse;

import java.util.function.Function;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** Finds the enum value that is written {@code name} or {@code Enum.name}. */
final class EnumParseCall implements RuntimeDesign {
  @Override
  public @Nullable Object runAddedMember(
      Machine machine,
      FunctionElement member,
      Actuals actuals,
      Function<VariableElement, Object> constants) {
    if (!(member.container() instanceof ClassElement owner) || !owner.isEnum()) {
      return null;
    }
    String source = (String) actuals.positional().get(0);
    for (VariableElement value : owner.enumValues()) {
      if (source.equals(value.name()) || source.equals(value.qualifiedName())) {
        return constants.apply(value);
      }
    }
    if (member.name().equals(EnumParse.TRY_PARSE)) {
      return Null.VALUE;
    }
    throw machine.error("FormatException", "No enum value with that name", source);
  }
}
