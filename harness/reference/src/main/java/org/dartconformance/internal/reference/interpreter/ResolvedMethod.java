package org.dartconformance.internal.reference.interpreter;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.value.FieldLayout;
import org.jspecify.annotations.Nullable;

/**
 * The result of looking a name up in an object's class (Specification, "Lookup").
 *
 * @param holder the class or mixin application in the superclass chain that has it
 * @param slot the field's place, if this is the accessor of a field; otherwise negative
 * @param isForwarder whether the class only has the member in its interface, so that calls go to
 *     {@code noSuchMethod}
 * @param checksArguments whether it has covariant parameters or type parameters
 */
record ResolvedMethod(
    FunctionElement function,
    ClassElement holder,
    int slot,
    boolean isForwarder,
    boolean checksArguments) {
  private static final Slot<Map<MemberName, ResolvedMethod>> FOUND = new Slot<>();

  private ResolvedMethod(
      FunctionElement function, ClassElement holder, int slot, boolean isForwarder) {
    this(function, holder, slot, isForwarder, checksArguments(function));
  }

  private static boolean checksArguments(FunctionElement function) {
    for (ParameterElement parameter : function.parameters()) {
      if (parameter.isChecked()) {
        return true;
      }
    }
    return !function.typeParameters().isEmpty();
  }

  static @Nullable ResolvedMethod find(ClassElement element, MemberName name) {
    Map<MemberName, ResolvedMethod> found = FOUND.get(element);
    if (found == null) {
      found = new ConcurrentHashMap<>();
      FOUND.set(element, found);
    }
    ResolvedMethod method = found.get(name);
    if (method == null) {
      method = search(element, name);
      if (method != null) {
        found.put(name, method);
      }
    }
    return method;
  }

  private static @Nullable ResolvedMethod search(ClassElement element, MemberName name) {
    for (ClassElement holder = element; holder != null; holder = holder.superclass()) {
      FunctionElement function = Members.ownMembers(holder).get(name);
      if (function != null && !function.isAbstract()) {
        VariableElement field = function.variable();
        return new ResolvedMethod(
            function,
            holder,
            field == null || field.isExternal() ? -1 : FieldLayout.of(holder).slotOf(field),
            false);
      }
    }
    Member declared = Members.lookup(element, name);
    return declared == null ? null : new ResolvedMethod(declared.element(), element, -1, true);
  }

  /** The signature, in which the type parameters of the receiver's classes are free. */
  FunctionType type() {
    return isForwarder
        ? Objects.requireNonNull(Members.lookup(holder, function.memberName())).type()
        : function.type();
  }
}
