package org.dartconformance.internal.forms;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.Trait;
import org.dartconformance.internal.reference.table.Use;
import org.jspecify.annotations.Nullable;

/** Places a site on the axes. */
final class SiteForms {
  private final List<LibraryElement> libraries;
  private final Surroundings surroundings;

  SiteForms(List<LibraryElement> libraries) {
    this.libraries = libraries;
    surroundings = new Surroundings(libraries);
  }

  /** An axis may have several forms, as {@code a?.b += 1} has two modes, or none if unknown. */
  Set<Form> of(Site site) {
    Set<Form> forms = EnumSet.noneOf(Form.class);
    ExecutableElement member = site.member();
    ContainerElement container = site.container();
    if (member != null && container != null) {
      forms.add(declarationOf(container));
      forms.add(
          member instanceof FunctionElement function ? memberOf(function) : constructorOf(member));
      forms.add(isGeneric(member, container) ? Form.GENERIC : Form.NON_GENERIC);
    }
    Use use = site.use();
    if (use != null) {
      forms.add(accessOf(use, member));
      forms.addAll(surroundings.of(use));
      use.traits().forEach(trait -> forms.add(traitOf(trait)));
      if (forms.stream().noneMatch(form -> form.axis() == Axis.MODE)) {
        forms.add(Form.SIMPLE);
      }
      if (!(forms.contains(Form.PREFIX) && use.naming() == Naming.DECLARATION)) {
        forms.add(isRedirection(use) ? Form.BARE : namingOf(use.naming()));
      }
      if (container != null
          && namesNothing(use, container)
          && isBehindPrefix(container, use.file())) {
        forms.add(Form.PREFIX);
      }
    }
    return forms;
  }

  private static Form declarationOf(ContainerElement container) {
    if (!(container instanceof ClassElement type)) {
      return Form.EXTENSION;
    }
    return switch (type.form()) {
      case CLASS -> Form.CLASS;
      case MIXIN -> Form.MIXIN;
      case ENUM -> Form.ENUM;
      case EXTENSION_TYPE -> Form.EXTENSION_TYPE;
    };
  }

  private static Form constructorOf(ExecutableElement member) {
    return ((ConstructorElement) member).isFactory() ? Form.FACTORY : Form.CONSTRUCTOR;
  }

  private static Form memberOf(FunctionElement member) {
    VariableElement variable = member.variable();
    boolean isStatic = member.isStatic();
    if (variable != null) {
      Form field = isStatic ? Form.STATIC_FIELD : Form.FIELD;
      return variable.origin() == Origin.ENUM_VALUE ? Form.ENUM_VALUE : field;
    } else if (member.isGetter()) {
      return isStatic ? Form.STATIC_GETTER : Form.GETTER;
    } else if (member.isSetter()) {
      return isStatic ? Form.STATIC_SETTER : Form.SETTER;
    } else if (member.memberName().isOperator()) {
      return Form.OPERATOR;
    }
    return isStatic ? Form.STATIC_METHOD : Form.METHOD;
  }

  private static boolean isGeneric(ExecutableElement member, ContainerElement container) {
    return !member.typeParameters().isEmpty() || !container.typeParameters().isEmpty();
  }

  private static Form accessOf(Use use, @Nullable ExecutableElement member) {
    boolean isInvocable = member != null && !member.isAccessor();
    return switch (use.access()) {
      // A failed look-up is recorded as a read, whatever follows it.
      case READ -> use.target() == null && isInvocable ? invocationAt(use) : Form.READ;
      case WRITE -> Form.WRITE;
      case CALL, CONSTRUCT, DELEGATE -> Form.CALL;
      case TEAR_OFF -> Form.TEAR_OFF;
      case INDEX_READ, INDEX_WRITE -> Form.INDEX;
      case OPERATOR -> Form.OPERATION;
      case IMPLICIT_CALL, IMPLICIT_TEAR_OFF -> Form.IMPLICIT_CALL;
    };
  }

  private static Form invocationAt(Use use) {
    String rest = use.file().text().substring(use.offset() + use.length());
    return rest.matches("(?s)(<[^;=]*>)?\\(.*") ? Form.CALL : Form.TEAR_OFF;
  }

  private static Form traitOf(Trait trait) {
    return switch (trait) {
      case COMPOUND -> Form.COMPOUND;
      case NULL_AWARE -> Form.NULL_AWARE;
      case CASCADE -> Form.CASCADE;
      case PATTERN -> Form.PATTERN;
      case CONSTANT -> Form.CONSTANT;
      case PREFIXED -> Form.PREFIX;
    };
  }

  private static Form namingOf(Naming naming) {
    return switch (naming) {
      case RECEIVER -> Form.RECEIVER;
      case BARE -> Form.BARE;
      case SUPER -> Form.SUPER;
      case EXPLICIT_EXTENSION -> Form.EXPLICIT_EXTENSION;
      case DECLARATION -> Form.TYPE_NAME;
      case ALIAS -> Form.ALIAS;
      case TYPE_VARIABLE -> Form.TYPE_VARIABLE;
      case SHORTHAND -> Form.SHORTHAND;
    };
  }

  private static boolean isRedirection(Use use) {
    return use.access() == Access.DELEGATE && use.naming() == Naming.RECEIVER;
  }

  /** Whether the use finds a declaration that it does not name, so that its import matters. */
  private static boolean namesNothing(Use use, ContainerElement container) {
    return use.naming() == Naming.SHORTHAND || container instanceof ExtensionElement;
  }

  private boolean isBehindPrefix(ContainerElement container, SourceFile file) {
    List<Import> imports =
        libraries.stream()
            .filter(library -> library.units().stream().anyMatch(unit -> unit.file() == file))
            .flatMap(library -> library.imports().stream())
            .filter(each -> each.library() == container.library())
            .toList();
    return !imports.isEmpty() && imports.stream().allMatch(Import::hasPrefix);
  }
}
