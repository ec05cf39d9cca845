package org.dartconformance.internal.reference.design.extensionoptin;

import java.util.List;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;

/** A {@code use} clause names extensions that its import provides. */
final class UseClauses implements DeclarationDesign {
  @Override
  public void checkDirectives(LibraryElement library, Reporter reporter) {
    for (Import anImport : library.imports()) {
      Directive.Use use = anImport.directive() == null ? null : anImport.directive().use();
      for (Name name : use == null ? List.<Name>of() : use.names()) {
        Binding binding = anImport.lookup(name.text());
        if (binding == null || !(binding.getter() instanceof ExtensionElement)) {
          reporter.error(
              name.offset(),
              Kind.UNDEFINED_NAME,
              "This import provides no extension named '" + name + "'.");
        }
      }
    }
  }
}
