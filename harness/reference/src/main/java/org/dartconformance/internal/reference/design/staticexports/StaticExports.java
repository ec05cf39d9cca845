package org.dartconformance.internal.reference.design.staticexports;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Flag;
import org.jspecify.annotations.Nullable;

/** A declaration has the statics that it exports, and an extension injects those too. */
public final class StaticExports implements StaticDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "static-exports", ProposedSyntax.STATIC_EXPORT, new StaticExports(), new ExportChecker());

  @Override
  public @Nullable FunctionElement implied(ContainerElement declaration, MemberName name) {
    return ExportedNamespace.allOf(declaration).stream()
        .map(export -> export.find(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<ExecutableElement> injected(
      LibraryElement library, StaticReceiver receiver, MemberName name) {
    List<StaticDesign> designs = library.features().designs(StaticDesign.class);
    return library.extensions().stream()
        .filter(each -> each.onDeclaration() == receiver.declaration())
        .filter(each -> designs.stream().anyMatch(design -> design.injects(each)))
        .filter(each -> !ExportedNamespace.hides(each, name))
        .<ExecutableElement>map(each -> implied(each, name))
        .filter(Objects::nonNull)
        .toList();
  }
}
