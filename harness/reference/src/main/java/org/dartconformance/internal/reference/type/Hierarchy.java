package org.dartconformance.internal.reference.type;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.Slot;
import org.jspecify.annotations.Nullable;

/** The superinterface graph. */
public final class Hierarchy {
  private static final Slot<Map<ClassElement, InterfaceType>> SUPERTYPES = new Slot<>();
  private static final Slot<Integer> DEPTH = new Slot<>();

  private Hierarchy() {}

  /**
   * The instance of {@code target} that a type implements. It looks through the bound of a type
   * variable and ignores {@code ?}.
   */
  public static @Nullable InterfaceType asInstanceOf(DartType type, ClassElement target) {
    if (type instanceof InterfaceType named) {
      if (named.element() == target) {
        return named.withoutQuestion();
      }
      InterfaceType found = supertypesOf(named.element()).get(target);
      return found == null || found.arguments().isEmpty()
          ? found
          : named.substitution().apply(found);
    }
    if (type instanceof TypeParameterType variable) {
      return asInstanceOf(variable.bound(), target);
    }
    if (type instanceof FunctionType) {
      return asInstanceOf(target.core().functionType(), target);
    }
    return type instanceof RecordType ? asInstanceOf(target.core().recordType(), target) : null;
  }

  /** Whether {@code sup} is {@code sub} or one of its direct or indirect superinterfaces. */
  public static boolean isSubclass(ClassElement sub, ClassElement sup) {
    return sub == sup || supertypesOf(sub).containsKey(sup);
  }

  /** As {@link #asInstanceOf}, but with invalid arguments where an unknown type may lead there. */
  public static @Nullable InterfaceType asPossibleInstanceOf(DartType type, ClassElement target) {
    InterfaceType known = asInstanceOf(type, target);
    DartType bound = Types.resolveToBound(type);
    boolean isPossible =
        bound == InvalidType.INSTANCE
            || (bound instanceof InterfaceType named && mayBeSubclass(named.element(), target));
    return known == null && isPossible
        ? new InterfaceType(
            target, Collections.nCopies(target.typeParameters().size(), InvalidType.INSTANCE))
        : known;
  }

  /** Whether a class may reach the other through a supertype that is unknown. */
  public static boolean mayBeSubclass(ClassElement element, ClassElement target) {
    return element.hasUnknownSupertype()
        && target.library() != element.library()
        && !isSubclass(target, element)
        && !target.isEnum()
        && (target != target.core().enumClass() || element.isAbstract())
        && !target.has(Modifier.FINAL)
        && !target.has(Modifier.SEALED);
  }

  /** The class and all its superinterfaces, in terms of its own type parameters. */
  public static Map<ClassElement, InterfaceType> supertypesOf(ClassElement element) {
    Map<ClassElement, InterfaceType> known = SUPERTYPES.get(element);
    if (known == null) {
      known = collectSupertypes(element);
      SUPERTYPES.set(element, known);
    }
    return known;
  }

  private static Map<ClassElement, InterfaceType> collectSupertypes(ClassElement element) {
    Map<ClassElement, InterfaceType> all = new LinkedHashMap<>();
    all.put(element, element.thisType());
    for (InterfaceType direct : element.directSupertypes()) {
      Substitution substitution = direct.substitution();
      for (InterfaceType inherited : supertypesOf(direct.element()).values()) {
        InterfaceType instance = substitution.apply(inherited);
        InterfaceType earlier = all.putIfAbsent(instance.element(), instance);
        if (earlier != null
            && !earlier.equals(instance)
            && TopMerge.merge(earlier, instance, instance.core()) instanceof InterfaceType merged) {
          all.put(instance.element(), merged);
        }
      }
    }
    return all;
  }

  /** The length of the longest path up to {@code Object?}. */
  public static int depthOf(ClassElement element) {
    Integer known = DEPTH.get(element);
    if (known != null) {
      return known;
    }
    int depth = 1;
    for (InterfaceType direct : element.directSupertypes()) {
      depth = Math.max(depth, depthOf(direct.element()) + 1);
    }
    DEPTH.set(element, depth);
    return depth;
  }
}
