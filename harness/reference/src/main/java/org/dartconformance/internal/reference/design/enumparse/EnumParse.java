package org.dartconformance.internal.reference.design.enumparse;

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
import org.dartconformance.internal.reference.library.OutlineDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Members;

/** Every enum gets {@code parse} and {@code tryParse}, unless it uses the name. */
public final class EnumParse implements OutlineDesign {
  public static final Flag FLAG = Flag.proposal("enum-parse", new EnumParse(), new EnumParseCall());

  static final String TRY_PARSE = "tryParse";

  @Override
  public void completeOutline(ContainerElement container) {
    if (container instanceof ClassElement element && element.isEnum()) {
      InterfaceType type = DefaultTypes.rawType(element);
      add(element, "parse", type);
      add(element, TRY_PARSE, type.nullable());
    }
  }

  private static void add(ClassElement owner, String text, DartType returnType) {
    MemberName name = MemberName.of(text);
    if (owner.scope().lookupHere(text) != null
        || owner.constructor(name) != null
        || Members.hasBaseName(owner.thisType(), name, owner.core())) {
      return;
    }
    FunctionElement method =
        new FunctionElement(
            text, owner.library(), owner, Origin.DESIGN, Declaration.FunctionKind.FUNCTION);
    method.setSource(owner.file(), owner.offset(), Set.of(Modifier.STATIC), List.of());
    method.setReturnType(LazyType.of(returnType));
    method.setParameters(
        List.of(
            ParameterElement.implicit("source", method, LazyType.of(method.core().stringType()))));
    owner.add(method);
    owner.scope().declare(method);
  }
}
