package org.dartconformance.internal.reference.declaration;

import java.util.LinkedHashSet;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds the members that a mixin's code uses through {@code super}. */
final class SuperInvocations {
  private final LibraryElement library;
  private final Set<MemberName> names = new LinkedHashSet<>();

  private SuperInvocations(LibraryElement library) {
    this.library = library;
  }

  static Set<MemberName> in(ClassElement mixin) {
    SuperInvocations finder = new SuperInvocations(mixin.library());
    for (MemberElement member : mixin.members()) {
      if (member instanceof FunctionElement function && function.declaration() != null) {
        finder.visit(function.declaration().body());
      } else if (member instanceof VariableElement field && field.initializer() != null) {
        finder.visit(field.initializer());
      }
    }
    return finder.names;
  }

  private void visit(Node node) {
    Expression written =
        node instanceof Expression.Assignment it
            ? it.target()
            : node instanceof Expression.Increment it ? it.target() : null;
    MemberName target = written == null ? null : nameRead(written);
    if (target != null) {
      names.add(target.counterpart());
    }
    if (target != null
        && node instanceof Expression.Assignment assignment
        && assignment.operator() == null) {
      Children.forEach(assignment.target(), this::visit);
      visit(assignment.value());
      return;
    }
    MemberName read = nameRead(node);
    if (read != null) {
      names.add(read);
    }
    Children.forEach(node, this::visit);
  }

  private @Nullable MemberName nameRead(Node node) {
    if (node instanceof Expression.PropertyAccess it) {
      return onSuper(it.receiver(), it.name().text());
    }
    if (node instanceof Expression.Index it) {
      return onSuper(it.receiver(), "[]");
    }
    if (node instanceof Expression.Invocation it) {
      return onSuper(it.callee(), "call");
    }
    if (node instanceof Expression.Unary it) {
      return onSuper(it.operand(), it.operator().text());
    }
    return node instanceof Expression.Binary it ? onSuper(it.left(), it.operator().text()) : null;
  }

  private @Nullable MemberName onSuper(Expression receiver, String name) {
    return receiver instanceof Expression.Super ? MemberName.of(name, library) : null;
  }
}
