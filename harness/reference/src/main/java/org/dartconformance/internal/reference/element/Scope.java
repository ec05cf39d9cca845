package org.dartconformance.internal.reference.element;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A lexical scope. The nearest scope that has a base name decides for both getter and setter. */
public class Scope {
  private final @Nullable Scope parent;
  private final @Nullable ContainerElement staticOwner;
  private final Map<String, Binding> bindings = new HashMap<>();

  public Scope(@Nullable Scope parent) {
    this(parent, parent == null ? null : parent.staticOwner);
  }

  private Scope(@Nullable Scope parent, @Nullable ContainerElement staticOwner) {
    this.parent = parent;
    this.staticOwner = staticOwner;
  }

  /** The scope of a container's static members, where its type parameters may not be used. */
  public static Scope ofStaticMembers(ContainerElement owner) {
    return new Scope(owner.scope(), owner);
  }

  public final @Nullable Scope parent() {
    return parent;
  }

  /** Looks in this scope and then outwards. */
  public final @Nullable Binding lookup(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Binding found = scope.lookupHere(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Looks in this scope alone. */
  public @Nullable Binding lookupHere(String name) {
    return bindings.get(name);
  }

  /** Adds an element, unless its place is taken; gives the element that was there, if any. */
  public final @Nullable Element declare(Element element) {
    Binding added = Binding.of(element);
    Binding earlier = bindings.get(element.name());
    bindings.put(element.name(), earlier == null ? added : earlier.or(added));
    if (earlier == null) {
      return null;
    }
    return added.getter() != null ? earlier.getter() : earlier.setter();
  }

  /** Replaces whatever this scope has under the name. */
  public final void bind(String name, Binding binding) {
    bindings.put(name, binding);
  }

  /** Whether the type parameter is a container's, and this scope is inside a static member. */
  public final boolean isOutOfReach(TypeParameterElement parameter) {
    return staticOwner != null && parameter.owner() == staticOwner;
  }
}
