package org.dartconformance.internal.reference.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;

/** Writes a type, either as source does or as the VM's {@code Type.toString} does. */
public final class TypePrinter {
  private final StringBuilder out = new StringBuilder();
  private final boolean runTime;
  private final Map<TypeParameterElement, String> names = new HashMap<>();
  private int enclosingBinders;

  private TypePrinter(boolean runTime) {
    this.runTime = runTime;
  }

  /** The type as it is written in source. */
  public static String print(DartType type) {
    return new TypePrinter(false).type(type).toString();
  }

  /** The type as a running program prints it: {@code (int) => String} for a function type. */
  public static String printAtRunTime(DartType type) {
    return new TypePrinter(true).type(type).toString();
  }

  private StringBuilder type(DartType type) {
    Cancellation.poll();

    if (type instanceof InterfaceType named) {
      out.append(named.element().name());
      arguments(named.arguments());
    } else if (type instanceof FutureOrType futureOr) {
      out.append("FutureOr");
      arguments(List.of(futureOr.argument()));
    } else if (type instanceof FunctionType function) {
      function(function);
    } else if (type instanceof RecordType record) {
      record(record);
    } else if (type instanceof TypeParameterType variable) {
      out.append(nameOf(variable.element()));
      if (variable.promotedBound() != null) {
        out.append(" & ");
        type(variable.promotedBound());
      }
    } else {
      out.append(type);
    }
    return out.append(type.hasQuestion() ? "?" : "");
  }

  private void arguments(List<DartType> arguments) {
    if (!arguments.isEmpty()) {
      out.append('<');
      list(arguments);
      out.append('>');
    }
  }

  private void list(List<DartType> types) {
    for (int i = 0; i < types.size(); i++) {
      out.append(i > 0 ? ", " : "");
      type(types.get(i));
    }
  }

  private void function(FunctionType function) {
    if (runTime) {
      out.append(function.hasQuestion() ? "(" : "");
      // VM: a function type's type parameters are numbered after those of the enclosing ones.
      for (TypeParameterElement parameter : function.typeParameters()) {
        names.put(
            parameter,
            (enclosingBinders > 0 ? "F" + enclosingBinders : "") + "Y" + parameter.index());
      }
      enclosingBinders += function.typeParameters().size();
      signature(function);
      out.append(" => ");
      type(function.returnType()).append(function.hasQuestion() ? ")" : "");
      enclosingBinders -= function.typeParameters().size();
    } else {
      type(function.returnType()).append(" Function");
      signature(function);
    }
  }

  private void signature(FunctionType function) {
    typeParameters(function.typeParameters());
    List<DartType> positional = function.positional();
    int required = function.requiredCount();
    out.append('(');
    list(positional.subList(0, required));
    if (required < positional.size()) {
      out.append(required > 0 ? ", [" : "[");
      list(positional.subList(required, positional.size()));
      out.append(']');
    }
    String separator = positional.isEmpty() ? "{" : ", {";
    for (NamedParameter parameter : function.named()) {
      out.append(separator).append(parameter.required() ? "required " : "");
      type(parameter.type()).append(' ').append(parameter.name());
      separator = ", ";
    }
    out.append(function.named().isEmpty() ? ")" : "})");
  }

  private void typeParameters(List<TypeParameterElement> parameters) {
    String separator = "<";
    for (TypeParameterElement parameter : parameters) {
      out.append(separator).append(nameOf(parameter));
      if (!Types.isTop(parameter.bound())) {
        out.append(" extends ");
        type(parameter.bound());
      }
      separator = ", ";
    }
    out.append(parameters.isEmpty() ? "" : ">");
  }

  private void record(RecordType record) {
    out.append('(');
    list(record.positional());
    String separator = record.positional().isEmpty() ? "{" : ", {";
    for (Map.Entry<String, DartType> field : record.named().entrySet()) {
      out.append(separator);
      type(field.getValue()).append(' ').append(field.getKey());
      separator = ", ";
    }
    boolean single = !runTime && record.positional().size() == 1;
    out.append(!record.named().isEmpty() ? "})" : single ? ",)" : ")");
  }

  private String nameOf(TypeParameterElement parameter) {
    return names.getOrDefault(parameter, parameter.name());
  }
}
