package org.dartconformance.internal.reference.design.declaration;

import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Members;

/**
 * {@code enum-parse}: every enum gets {@code parse} and {@code tryParse}, unless it uses the name.
 */
final class EnumParseMethods implements DeclarationDesign {
  @Override
  public void completeOutline(ContainerElement container) {
    if (container instanceof ClassElement element && element.isEnum()) {
      InterfaceType type = DefaultTypes.rawType(element);
      add(element, "parse", Origin.ENUM_PARSE, type);
      add(element, "tryParse", Origin.ENUM_TRY_PARSE, type.nullable());
    }
  }

  private static void add(ClassElement owner, String text, Origin origin, DartType returnType) {
    MemberName name = MemberName.of(text);
    if (owner.scope().lookupHere(text) != null
        || owner.constructor(name) != null
        || Members.hasBaseName(owner.thisType(), name, owner.core())) {
      return;
    }
    FunctionElement method =
        new FunctionElement(
            text, owner.library(), owner, origin, Declaration.FunctionKind.FUNCTION);
    method.setSource(owner.file(), owner.offset(), Set.of(Modifier.STATIC), List.of());
    method.setReturnType(LazyType.of(returnType));
    method.setParameters(
        List.of(
            ParameterElement.implicit("source", method, LazyType.of(method.core().stringType()))));
    owner.add(method);
    owner.scope().declare(method);
  }
}
