package org.dartconformance.internal.reference.inference.typing;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.jspecify.annotations.Nullable;

/** Finds the annotations that stand on parameters and inside written types. */
public final class NestedMetadata {
  private NestedMetadata() {}

  public static List<Annotation> of(TypeParameterDeclaration declaration) {
    return both(declaration.metadata(), within(declaration.bound()));
  }

  public static List<Annotation> of(Parameter parameter) {
    return both(parameter.metadata(), within(parameter.type()));
  }

  /** The metadata on the parameters and fields inside a written type. */
  public static List<Annotation> within(@Nullable TypeAnnotation type) {
    List<Annotation> found = List.of();
    if (type instanceof TypeAnnotation.NamedType named) {
      for (TypeAnnotation argument : named.typeArguments()) {
        found = both(found, within(argument));
      }
    } else if (type instanceof TypeAnnotation.GenericFunctionType function) {
      found = within(function.returnType());
      for (TypeParameterDeclaration parameter : function.typeParameters()) {
        found = both(found, of(parameter));
      }
      for (Parameter parameter : function.parameters()) {
        found = both(found, of(parameter));
      }
    } else if (type instanceof TypeAnnotation.RecordTypeAnnotation record) {
      for (TypeAnnotation.RecordTypeField field : both(record.positional(), record.named())) {
        found = both(found, both(field.metadata(), within(field.type())));
      }
    }
    return found;
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
