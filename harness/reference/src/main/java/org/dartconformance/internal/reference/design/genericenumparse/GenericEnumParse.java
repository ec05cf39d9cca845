package org.dartconformance.internal.reference.design.genericenumparse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** {@code Enum} has two generic methods that look among the values of their type argument. */
public final class GenericEnumParse implements StaticDesign, RuntimeDesign {
  public static final Flag FLAG = Flag.proposal("generic-enum-parse", new GenericEnumParse());

  private static final String PARSE = "parse";
  private static final String TRY_PARSE = "tryParse";

  /** The methods are made once for each platform, so that their tear-offs are identical. */
  private static final Slot<Map<MemberName, FunctionElement>> METHODS = new Slot<>();

  @Override
  public @Nullable FunctionElement implied(ContainerElement declaration, MemberName name) {
    return declaration == declaration.core().enumClass() ? methodsOf(declaration).get(name) : null;
  }

  private synchronized Map<MemberName, FunctionElement> methodsOf(ContainerElement enumClass) {
    Map<MemberName, FunctionElement> methods = METHODS.get(enumClass);
    if (methods == null) {
      methods =
          Map.of(
              MemberName.of(PARSE), method(enumClass, PARSE),
              MemberName.of(TRY_PARSE), method(enumClass, TRY_PARSE));
      METHODS.set(enumClass, methods);
    }
    return methods;
  }

  private FunctionElement method(ContainerElement owner, String name) {
    FunctionElement method =
        new FunctionElement(
            name, owner.library(), owner, Origin.DESIGN, Declaration.FunctionKind.FUNCTION);
    TypeParameterElement wanted = new TypeParameterElement(owner.core(), "T", method, 0, null);
    wanted.setBound(owner.thisType());
    method.setSource(owner.file(), owner.offset(), Set.of(Modifier.STATIC), List.of());
    method.setTypeParameters(List.of(wanted));
    method.setReturnType(
        LazyType.of(name.equals(PARSE) ? wanted.type() : wanted.type().nullable()));
    method.setParameters(
        List.of(ParameterElement.implicit("name", method, LazyType.of(owner.core().stringType()))));
    AUTHOR.set(method, this);
    return method;
  }

  @Override
  public @Nullable Object runAddedMember(
      Machine machine,
      FunctionElement member,
      Actuals actuals,
      Function<VariableElement, Object> constants) {
    if (AUTHOR.get(member) != this) {
      return null;
    }
    Object name = actuals.positional().get(0);
    if (actuals.types().get(0) instanceof InterfaceType wanted && wanted.element().isEnum()) {
      for (VariableElement value : wanted.element().enumValues()) {
        // A value of a generic enum may have other type arguments than those asked for.
        if (name.equals(value.name()) && machine.isInstance(constants.apply(value), wanted)) {
          return constants.apply(value);
        }
      }
    }
    if (member.name().equals(TRY_PARSE)) {
      return Null.VALUE;
    }
    throw machine.error("FormatException", "No enum value with that name", name);
  }
}
