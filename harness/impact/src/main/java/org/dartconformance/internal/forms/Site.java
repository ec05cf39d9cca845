package org.dartconformance.internal.forms;

import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * A use of a member, or the declaration of one.
 *
 * @param member for a failed look-up, the program's member of that name, if it has one
 * @param use null for a declaration
 */
record Site(SourceFile file, int offset, @Nullable ExecutableElement member, @Nullable Use use) {
  static Site declaring(ExecutableElement member) {
    return new Site(member.file(), member.offset(), member, null);
  }

  int line() {
    return file.line(offset);
  }

  @Nullable ContainerElement container() {
    return member == null ? null : member.container();
  }

  /** The type that the member is looked up in, with a type variable's bound in its place. */
  @Nullable DartType receiver() {
    return use == null || use.receiver() == null ? null : Types.resolveToBound(use.receiver());
  }

  boolean isNamedBy(Naming naming) {
    return use != null && use.naming() == naming;
  }
}
