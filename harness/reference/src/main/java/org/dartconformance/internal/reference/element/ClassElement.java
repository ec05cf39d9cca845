package org.dartconformance.internal.reference.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/**
 * A class, mixin, enum or extension type. {@code C extends S with M} has as its superclass an
 * anonymous class that mixes in {@code M} and shares the type parameters of {@code C}.
 */
public final class ClassElement extends ContainerElement {
  /** Which keyword declares it. */
  public enum Form {
    CLASS,
    MIXIN,
    ENUM,
    EXTENSION_TYPE
  }

  private final Form form;
  private final List<ClassElement> sealedSubtypes = new ArrayList<>(0);
  private @Nullable InterfaceType thisType;
  private @Nullable InterfaceType supertype;
  private @Nullable InterfaceType mixedIn;
  private List<InterfaceType> onTypes = List.of();
  private List<InterfaceType> interfaces = List.of();
  private List<InterfaceType> impliedInterfaces = List.of();
  private @Nullable ClassElement typeObjectClass;
  private final Map<ClassElement, Integer> clauseOffsets = new HashMap<>();
  private boolean hasInvalidSupertype;
  private boolean hasUnknownSupertype;

  public ClassElement(String name, LibraryElement library, Form form) {
    super(name, library);
    this.form = form;
  }

  public Form form() {
    return form;
  }

  public boolean isMixin() {
    return form == Form.MIXIN;
  }

  public boolean isEnum() {
    return form == Form.ENUM;
  }

  public boolean isExtensionType() {
    return form == Form.EXTENSION_TYPE;
  }

  /**
   * Whether no source declares this, as for the application of a mixin in a {@code with} clause.
   */
  public boolean isAnonymous() {
    return declaration() == null;
  }

  /** Whether it can have no direct instances: a mixin, or an abstract or sealed class. */
  public boolean isAbstract() {
    return isMixin() || has(Modifier.ABSTRACT) || has(Modifier.SEALED);
  }

  @Override
  public InterfaceType thisType() {
    InterfaceType known = thisType;
    if (known == null) {
      known = new InterfaceType(this, TypeParameterElement.typesOf(typeParameters()));
      thisType = known;
    }
    return known;
  }

  /** Null for {@code Object} and extension types; {@code Object} for a mixin. */
  public @Nullable InterfaceType supertype() {
    return supertype;
  }

  /** The declaration of {@link #supertype}. */
  public @Nullable ClassElement superclass() {
    return supertype == null ? null : supertype.element();
  }

  /** The mixin whose members this application adds to its superclass. They are not copied. */
  public @Nullable InterfaceType mixedIn() {
    return mixedIn;
  }

  /** A mixin's {@code on} clause. */
  public List<InterfaceType> onTypes() {
    return onTypes;
  }

  public List<InterfaceType> interfaces() {
    return interfaces;
  }

  /**
   * The class of the object that this type evaluates to, if that is more than a plain {@code Type}.
   * It has the same type parameters.
   */
  public @Nullable ClassElement typeObjectClass() {
    return typeObjectClass;
  }

  /** The superclass, mixin, {@code on} types and interfaces, in that order. */
  public List<InterfaceType> directSupertypes() {
    List<InterfaceType> all = new ArrayList<>();
    if (supertype != null) {
      all.add(supertype);
    }
    if (mixedIn != null) {
      all.add(mixedIn);
    }
    all.addAll(onTypes);
    all.addAll(interfaces);
    all.addAll(impliedInterfaces);
    return all;
  }

  /** Where the header last names a supertype; the class's own name if it does not. */
  public int offsetOf(InterfaceType named) {
    return clauseOffsets.getOrDefault(named.element(), offset());
  }

  /** For a sealed class, the declarations of its library that name it as a direct supertype. */
  public List<ClassElement> sealedSubtypes() {
    return sealedSubtypes;
  }

  /** Whether a supertype was dropped after an error, so that inherited members may be missing. */
  public boolean hasInvalidSupertype() {
    return hasInvalidSupertype;
  }

  /** Whether a supertype is invalid because it is missing, so that it may be nearly any class. */
  public boolean hasUnknownSupertype() {
    return hasUnknownSupertype;
  }

  /** An enum's values, in order. */
  public List<VariableElement> enumValues() {
    List<VariableElement> values = new ArrayList<>();
    for (MemberElement member : members()) {
      if (member instanceof VariableElement value && value.origin() == Origin.ENUM_VALUE) {
        values.add(value);
      }
    }
    return values;
  }

  /** The representation variable of an extension type, which is its first member. */
  public VariableElement representation() {
    return (VariableElement) members().get(0);
  }

  /** The declared representation type of an extension type. */
  public DartType representationType() {
    return representation().type();
  }

  public void setSupertype(@Nullable InterfaceType supertype) {
    this.supertype = supertype;
  }

  public void setMixedIn(@Nullable InterfaceType mixedIn) {
    this.mixedIn = mixedIn;
  }

  public void setOnTypes(List<InterfaceType> onTypes) {
    this.onTypes = onTypes;
  }

  public void setInterfaces(List<InterfaceType> interfaces) {
    this.interfaces = interfaces;
  }

  /** Adds superinterfaces that no clause names, and that the rules on clauses do not apply to. */
  public void setImpliedInterfaces(List<InterfaceType> impliedInterfaces) {
    this.impliedInterfaces = impliedInterfaces;
  }

  public void setTypeObjectClass(ClassElement typeObjectClass) {
    this.typeObjectClass = typeObjectClass;
  }

  public void markInvalidSupertype() {
    hasInvalidSupertype = true;
  }

  public void markUnknownSupertype() {
    hasUnknownSupertype = true;
  }

  public void setOffsetOf(InterfaceType named, int offset) {
    clauseOffsets.put(named.element(), offset);
  }
}
