package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;

/**
 * Creates the fields that a primary constructor declares, an extension type's representation among
 * them (primary constructors specification, "Static processing").
 */
final class DeclaringParameters {
  private final Outline outline;
  private final ConstructorElement constructor;
  private final ContainerElement owner;
  private final SourceFile file;
  private final boolean isRepresentation;

  DeclaringParameters(Outline outline, ConstructorElement constructor) {
    this.outline = outline;
    this.constructor = constructor;
    owner = constructor.owner();
    file = constructor.file();
    isRepresentation = owner instanceof ClassElement type && type.isExtensionType();
  }

  /** The fields, in order. Each parameter shares its field's type from here on. */
  List<VariableElement> fields() {
    List<VariableElement> fields = new ArrayList<>(0);
    for (ParameterElement parameter : constructor.parameters()) {
      Parameter node = Objects.requireNonNull(parameter.declaration());
      if (node.target() == Parameter.Target.DECLARED_FIELD) {
        VariableElement field = field(node);
        LazyType type = typeOf(field, node);
        field.setDeclaringParameter(parameter);
        field.setType(type);
        parameter.setType(type);
        fields.add(field);
      }
    }
    return fields;
  }

  private VariableElement field(Parameter node) {
    VariableElement field =
        new VariableElement(
            node.nameOrMissing().text(),
            owner.library(),
            owner,
            isRepresentation ? Origin.REPRESENTATION : Origin.DECLARED);
    Set<Modifier> modifiers = EnumSet.of(node.has(Modifier.VAR) ? Modifier.VAR : Modifier.FINAL);
    if (node.has(Modifier.COVARIANT)) {
      modifiers.add(Modifier.COVARIANT);
    }
    field.setSource(file, node.offset(), modifiers, List.of());
    field.setScope(owner.scope());
    field.define(node.type(), null);
    return field;
  }

  private LazyType typeOf(VariableElement field, Parameter node) {
    TypeAnnotation written = node.type();
    Supplier<DartType> type =
        () ->
            written == null
                ? new OmittedTypes(outline).ofDeclaredField(field, node)
                : outline.resolver(owner.library(), file).resolve(written, scopeOfTypes());
    if (isRepresentation) {
      return LazyType.definition(
          file,
          () -> withRepresentationsResolved(type.get()),
          () ->
              reportCycle(
                  node, "The representation type of '" + owner.name() + "' depends on itself."));
    }
    return LazyType.of(
        file,
        type,
        () ->
            reportCycle(
                node,
                "The type of '"
                    + field.name()
                    + "' cannot be inferred, because it depends on itself."));
  }

  /** Before Dart 3.13, an extension type's members do not hide the names in its header. */
  private Scope scopeOfTypes() {
    return isRepresentation
            && !owner.library().features().asksFor(ShippedFeature.PRIMARY_CONSTRUCTORS)
        ? Objects.requireNonNull(owner.scope().parent())
        : owner.scope();
  }

  /** Follows every extension type inside, so that a cycle shows now and erasure always ends. */
  private static DartType withRepresentationsResolved(DartType type) {
    if (type instanceof InterfaceType named && named.isExtensionType()) {
      named.element().representationType();
    }
    for (DartType part : Types.partsOf(type)) {
      withRepresentationsResolved(part);
    }
    return type;
  }

  private void reportCycle(Parameter node, String message) {
    outline.problems().error(file, node.offset(), Kind.CYCLIC_DECLARATION, message);
  }
}
