package org.dartconformance.internal.reference.design.staticexports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.PrefixElement;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.jspecify.annotations.Nullable;

/** An export names a declaration with statics, and agrees with the exports before it. */
final class ExportChecker implements DeclarationDesign {
  @Override
  public void checkClass(ClassElement element, Reporter reporter) {
    check(element, reporter);
  }

  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    check(extension, reporter);
  }

  private static void check(ContainerElement owner, Reporter reporter) {
    Map<MemberName, FunctionElement> forwarded = new HashMap<>();
    for (ExportedNamespace export : ExportedNamespace.allOf(owner)) {
      checkTarget(export, reporter);
      for (MemberName name : namesReachedFrom(owner, new HashSet<>())) {
        FunctionElement member = ExportedNamespace.hides(owner, name) ? null : export.find(name);
        FunctionElement earlier = member == null ? null : forwarded.putIfAbsent(name, member);
        if (earlier != null && earlier != member) {
          reporter.error(
              export.syntax().offset(),
              Kind.NAME_CLASH,
              "An earlier export already forwards '"
                  + earlier.qualifiedName()
                  + "'; hide one of the two.");
        }
      }
    }
  }

  private static void checkTarget(ExportedNamespace export, Reporter reporter) {
    TypeAnnotation.NamedType written = export.syntax().target();
    Element named =
        new TypeResolver(reporter, export.owner().library())
            .requireDeclared(written, export.owner().scope());
    if (named != null && export.target() == null) {
      reporter.error(
          written.offset(),
          Kind.INVALID_TYPE,
          "'" + named.name() + "' is not a class, mixin, enum, extension type or extension.");
    } else if (isDeferred(written, export.owner())) {
      reporter.error(
          written.offset(), Kind.INVALID_TYPE, "An export cannot name a deferred declaration.");
    }
  }

  private static boolean isDeferred(TypeAnnotation.NamedType written, ContainerElement owner) {
    Binding prefix =
        written.prefix() == null ? null : owner.scope().lookup(written.prefix().text());
    return prefix != null
        && prefix.getter() instanceof PrefixElement imported
        && imported.isDeferred();
  }

  /** The names that this declaration could forward, before show and hide. */
  private static Set<MemberName> namesReachedFrom(
      @Nullable ContainerElement declaration, Set<ContainerElement> visited) {
    if (declaration == null || !visited.add(declaration)) {
      return Set.of();
    }
    Set<MemberName> names = new LinkedHashSet<>(declaration.staticMembers().keySet());
    if (declaration instanceof ClassElement element) {
      // Another design may let it inherit statics.
      for (ClassElement above : Hierarchy.supertypesOf(element).keySet()) {
        names.addAll(above.staticMembers().keySet());
      }
    }
    for (ExportedNamespace export : ExportedNamespace.allOf(declaration)) {
      names.addAll(namesReachedFrom(export.target(), visited));
    }
    return names;
  }
}
