package org.dartconformance.internal.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.InterfaceType;

/** The members that a program declares in its classes, mixins, enums and extensions. */
final class ProgramMembers {
  private final List<ExecutableElement> all = new ArrayList<>();

  ProgramMembers(List<LibraryElement> libraries) {
    for (LibraryElement library : libraries) {
      for (DeclaredElement declaration : library.declarations()) {
        if (declaration instanceof ContainerElement container) {
          container.members().forEach(this::add);
        }
      }
    }
  }

  private void add(MemberElement member) {
    if (member instanceof ConstructorElement constructor) {
      all.add(constructor);
    }
    all.addAll(member.functions());
  }

  List<ExecutableElement> all() {
    return all;
  }

  /** The members with this name or its counterpart, as {@code x=} is to {@code x}. */
  Stream<ExecutableElement> withBaseName(String name) {
    String wanted = baseName(name);
    return all.stream().filter(member -> baseName(member.memberName().toString()).equals(wanted));
  }

  /** The member that a failed look-up was probably meant to find. */
  Optional<ExecutableElement> meantBy(Use use) {
    ClassElement searched = use.receiver() instanceof InterfaceType type ? type.element() : null;
    return withBaseName(use.name())
        .min(
            Comparator.comparing((ExecutableElement member) -> member.container() != searched)
                .thenComparing(member -> !member.memberName().toString().equals(use.name())));
  }

  static boolean isInstanceMember(ExecutableElement member) {
    return member instanceof FunctionElement && !member.isStatic();
  }

  private static String baseName(String name) {
    boolean writes = name.endsWith("=") && "=<>".indexOf(name.charAt(0)) < 0;
    return writes ? name.substring(0, name.length() - 1) : name;
  }
}
