package org.dartconformance.internal.reference.declaration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Initializer;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Each generative constructor initializes each field that needs it, and none twice (language
 * specification, "Generative Constructors").
 */
final class FieldInitialization {
  private final ClassElement element;
  private final Reporter reporter;
  private final List<VariableElement> fields;

  FieldInitialization(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
    fields = element.instanceFields();
  }

  void check() {
    Map<ConstructorElement, Set<VariableElement>> initialized = new LinkedHashMap<>();
    for (MemberElement member : element.members()) {
      if (member instanceof ConstructorElement constructor
          && !constructor.isFactory()
          && constructor.redirectingInitializer() == null) {
        initialized.put(constructor, initializedBy(constructor));
        if (constructor.isConst()) {
          checkConstant(constructor);
        }
      }
    }
    for (VariableElement field : fields) {
      boolean isDuplicate = element.instanceMember(field.memberName()) != field.getter();
      if (field.initializer() == null
          && !field.isLate()
          && !isDuplicate
          && (field.isFinal() || !Types.isNullable(field.type()))) {
        checkInitialized(field, initialized);
      }
    }
  }

  /**
   * A field that no constructor initializes is to blame; otherwise the constructors that do not.
   */
  private void checkInitialized(
      VariableElement field, Map<ConstructorElement, Set<VariableElement>> initialized) {
    List<ConstructorElement> lacking = new ArrayList<>(initialized.keySet());
    lacking.removeIf(
        constructor -> Objects.requireNonNull(initialized.get(constructor)).contains(field));
    if (lacking.size() == initialized.size()) {
      reporter.error(
          field.offset(),
          Kind.NOT_INITIALIZED,
          "The field '" + field.name() + "' is never initialized.");
      return;
    }
    for (ConstructorElement constructor : lacking) {
      reporter.error(
          constructor.offset(),
          Kind.NOT_INITIALIZED,
          "This constructor does not initialize the field '" + field.name() + "'.");
    }
  }

  private Set<VariableElement> initializedBy(ConstructorElement constructor) {
    if (constructor.isExternal()) {
      return new HashSet<>(fields);
    }
    Set<VariableElement> initialized = new HashSet<>();
    for (ParameterElement parameter : constructor.parameters()) {
      VariableElement field =
          parameter.isInitializing()
              ? initialize(parameter.declaredName(), parameter.offset(), initialized)
              : null;
      if (field != null && !Subtyping.isSubtype(parameter.type(), constructor.view(field.type()))) {
        reporter.error(
            parameter.offset(),
            Kind.TYPE_MISMATCH,
            "The type '"
                + parameter.type()
                + "' is not a subtype of the field's type '"
                + field.type()
                + "'.");
      }
    }
    for (Initializer initializer : constructor.initializers()) {
      if (initializer instanceof Initializer.FieldInitializer assignment
          && !assignment.field().isMissing()) {
        initialize(assignment.field().text(), assignment.offset(), initialized);
      }
    }
    return initialized;
  }

  private @Nullable VariableElement initialize(
      String name, int offset, Set<VariableElement> initialized) {
    FunctionElement getter = element.instanceMember(MemberName.of(name, element.library()));
    VariableElement field = getter == null ? null : getter.variable();
    if (field == null || !fields.contains(field)) {
      reporter.error(
          offset,
          Kind.UNDEFINED_MEMBER,
          "'" + element.name() + "' has no instance field '" + name + "' to initialize.");
      return null;
    }
    // Beside a primary constructor, not even a mutable field's initializer may be overwritten.
    boolean keepsInitializer =
        field.initializer() != null && (field.isFinal() || element.primaryConstructor() != null);
    if (!initialized.add(field) || keepsInitializer) {
      reporter.error(
          offset, Kind.INVALID_CONSTRUCTOR, "The field '" + name + "' is already initialized.");
    }
    return field;
  }

  private void checkConstant(ConstructorElement constructor) {
    for (VariableElement field : fields) {
      if (!field.isFinal()) {
        reporter.error(
            constructor.offset(),
            Kind.NOT_CONSTANT,
            "A constant constructor needs every field to be final, and '"
                + field.name()
                + "' is not.");
      } else if (field.isLate()) {
        reporter.error(
            field.offset(),
            Kind.NOT_CONSTANT,
            "A class with a constant constructor cannot have a late field.");
      }
    }
  }
}
