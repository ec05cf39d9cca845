package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.TypeParameterType;

/**
 * The supertype clauses of one declaration, resolved, without the types that may not stand there.
 */
final class Supertypes {
  /** One type in a clause. */
  record Clause(InterfaceType type, boolean isRaw) {}

  private static final Set<String> CLOSED =
      Set.of("bool", "num", "int", "double", "String", "Record");

  final List<Clause> superclass = new ArrayList<>(1);
  final List<Clause> mixins = new ArrayList<>(0);
  final List<Clause> onTypes = new ArrayList<>(0);
  final List<Clause> interfaces = new ArrayList<>(0);

  private final ClassElement element;
  private final TypeResolver resolver;
  private final Reporter reporter;
  private final Scope header;

  Supertypes(ClassElement element, Outline outline) {
    this.element = element;
    resolver = outline.resolver(element);
    reporter = outline.problems().in(element.file());
    header = Objects.requireNonNull(element.scope().parent());
    Declaration declaration = element.declaration();
    if (declaration instanceof Declaration.ClassDeclaration it) {
      resolve(it.superclass() == null ? List.of() : List.of(it.superclass()), superclass);
      resolve(it.mixins(), mixins);
      resolve(it.interfaces(), interfaces);

    } else if (declaration instanceof Declaration.MixinDeclaration it) {
      resolve(it.onTypes(), onTypes);
      resolve(it.interfaces(), interfaces);

    } else if (declaration instanceof Declaration.EnumDeclaration it) {
      resolve(it.mixins(), mixins);
      resolve(it.interfaces(), interfaces);

    } else if (declaration instanceof Declaration.ExtensionTypeDeclaration it) {
      resolve(it.interfaces(), interfaces);
    }
  }

  /** Every clause that makes a superinterface. */
  List<Clause> all() {
    List<Clause> all = new ArrayList<>(superclass);
    all.addAll(mixins);
    all.addAll(onTypes);
    all.addAll(interfaces);
    return all;
  }

  void dropAll() {
    superclass.clear();
    mixins.clear();
    onTypes.clear();
    interfaces.clear();
    element.markInvalidSupertype();
  }

  static List<InterfaceType> typesOf(List<Clause> clauses) {
    List<InterfaceType> types = new ArrayList<>(clauses.size());
    for (Clause clause : clauses) {
      types.add(clause.type());
    }
    return types;
  }

  private void resolve(List<TypeAnnotation> annotations, List<Clause> clause) {
    for (TypeAnnotation annotation : annotations) {
      DartType type = resolver.resolve(annotation, header);
      TypeAnnotation.NamedType named =
          annotation instanceof TypeAnnotation.NamedType it ? it : null;
      Element declaration = named == null ? null : resolver.lookup(named, header);
      if (named != null && declaration instanceof TypeAliasElement) {
        resolver.requireRegularBounds(named, header);
      }
      boolean hidesVariable =
          declaration instanceof TypeAliasElement alias
              && alias.aliasedType() instanceof TypeParameterType;
      InterfaceType supertype =
          type instanceof InterfaceType it && !hidesVariable && isAllowed(it.element(), clause)
              ? it.withoutQuestion()
              : null;
      // A nullable supertype is kept without its '?', so that no error follows from the lack of it.
      if ((supertype == null || type.hasQuestion()) && type != InvalidType.INSTANCE) {
        reporter.error(
            annotation.offset(),
            Kind.INVALID_SUPERTYPE,
            "The type '"
                + type
                + "' cannot be a supertype of '"
                + element.name()
                + "' in this clause.");
      }
      if (type == InvalidType.INSTANCE && reporter.problems().hasUnknowns()) {
        element.markUnknownSupertype();
      }
      if (supertype == null) {
        element.markInvalidSupertype();
      } else if (!isIgnored(supertype)) {
        clause.add(
            new Clause(
                supertype,
                named != null
                    && named.typeArguments().isEmpty()
                    && declaration instanceof ClassElement));
        element.setOffsetOf(supertype, annotation.offset());
      }
    }
  }

  private boolean isAllowed(ClassElement target, List<Clause> clause) {
    if (element.isExtensionType()) {
      return target != element.core().functionClass() && target != element.core().recordClass();
    }
    if (target.isExtensionType() || target.isEnum() || (target.isMixin() && clause == superclass)) {
      return false;
    }
    return element.library().isPlatform()
        || target.library() != element.core().coreLibrary()
        || !CLOSED.contains(target.name());
  }

  /** Before class modifiers made it final, naming {@code Function} as a supertype did nothing. */
  private boolean isIgnored(InterfaceType type) {
    return type.element() == element.core().functionClass()
        && !element.library().features().has(ShippedFeature.CLASS_MODIFIERS);
  }
}
