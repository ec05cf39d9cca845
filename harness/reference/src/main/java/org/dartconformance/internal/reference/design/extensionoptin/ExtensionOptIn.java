package org.dartconformance.internal.reference.design.extensionoptin;

import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.source.Flag;

/** An imported extension applies implicitly only after {@code use}. */
public final class ExtensionOptIn implements MemberDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "extension-opt-in", ProposedSyntax.USE_CLAUSE, new ExtensionOptIn(), new UseClauses());

  @Override
  public boolean appliesImplicitly(ExtensionElement extension, LibraryElement library) {
    if (extension.library() == library || extension.library().isPlatform()) {
      return true;
    }
    for (Import provider : library.importsOf(extension)) {
      Directive.Import directive = provider.directive();
      Directive.Use use = directive == null ? null : directive.use();
      if (use != null && (use.isAll() || names(use, extension))) {
        return true;
      }
    }
    return false;
  }

  private static boolean names(Directive.Use use, ExtensionElement extension) {
    return use.names().stream().anyMatch(name -> name.text().equals(extension.name()));
  }
}
