package org.dartconformance.internal.reference.constant;

import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.value.SymbolValue;

/** The core library's {@code external const} factories. The environment declares nothing. */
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
    if (name.startsWith("dart.") && constructor.owner() != CoreTypes.SYMBOL_CLASS) {
      throw new UnsupportedConstruct("the environment declaration " + name);
    }
    Object value =
        switch (constructor.qualifiedName()) {
          case "Symbol" -> new SymbolValue(name, "");
          case "bool.fromEnvironment", "bool.hasEnvironment" -> false;
          case "int.fromEnvironment" -> 0L;
          case "String.fromEnvironment" -> "";
          default ->
              throw new UnsupportedConstruct("a constant made by " + constructor.qualifiedName());
        };
    return arguments.named().getOrDefault("defaultValue", Constant.primitive(value));
  }
}
