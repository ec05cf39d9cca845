package org.dartconformance.internal.reference.design;

import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.resolution.MemberDesign;

/** {@code extension-opt-in}: an imported extension applies implicitly only after {@code use}. */
final class ExtensionOptIn implements MemberDesign {
  private final LibraryElement library;

  ExtensionOptIn(LibraryElement library) {
    this.library = library;
  }

  @Override
  public boolean appliesImplicitly(ExtensionElement extension) {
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
