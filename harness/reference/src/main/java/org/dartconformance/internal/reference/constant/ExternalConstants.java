package org.dartconformance.internal.reference.constant;

import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.value.SymbolValue;

/** The core library's {@code external const} factories. */
final class ExternalConstants {
  private ExternalConstants() {}

  static Constant create(ConstructorElement constructor, ConstantArguments arguments) {
    if (!constructor.library().isPlatform()) {
      throw new EvaluationFailure(
          "the constructor '" + constructor.qualifiedName() + "' is external");
    }
    if (!(arguments.required(0).value() instanceof String name)) {
      throw EvaluationFailure.reportedElsewhere();
    }
    if (constructor.owner() == constructor.core().symbolClass()) {
      return Constant.primitive(constructor.core(), new SymbolValue(name, ""));
    }
    Object declared = Environment.lookup(constructor.qualifiedName(), name);
    if (declared != null) {
      return Constant.primitive(constructor.core(), declared);
    }
    Object zero =
        switch (constructor.owner().name()) {
          case "bool" -> false;
          case "int" -> 0L;
          case "String" -> "";
          default ->
              throw new UnsupportedConstruct("a constant made by " + constructor.qualifiedName());
        };
    return arguments
        .named()
        .getOrDefault("defaultValue", Constant.primitive(constructor.core(), zero));
  }
}
