package org.dartconformance.internal.reference.design.staticexports;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.library.TypeResolver;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/** What one {@code static export} in the body of its owner forwards. */
record ExportedNamespace(ContainerElement owner, Declaration.StaticExport syntax) {
  static List<ExportedNamespace> allOf(ContainerElement owner) {
    Declaration.Container declaration = owner.declaration();
    return declaration == null
        ? List.of()
        : declaration.members().stream()
            .filter(Declaration.StaticExport.class::isInstance)
            .map(member -> new ExportedNamespace(owner, (Declaration.StaticExport) member))
            .toList();
  }

  /** Whether the declaration uses the base name itself, which hides what it exports. */
  static boolean hides(ContainerElement declaration, MemberName name) {
    return !StaticLookup.declaredIn(declaration, name).isEmpty()
        || !StaticLookup.declaredIn(declaration, name.counterpart()).isEmpty();
  }

  /** The declaration that the export names, perhaps through an alias. */
  @Nullable ContainerElement target() {
    Reporter silent = new Problems().in(owner.file());
    Element named =
        new TypeResolver(silent, owner.library()).lookup(syntax.target(), owner.scope());
    if (named instanceof TypeAliasElement alias
        && alias.aliasedType() instanceof InterfaceType type
        && !type.hasQuestion()) {
      return type.element();
    }
    return named instanceof ContainerElement container ? container : null;
  }

  /** The member that this forwards under the name. */
  @Nullable FunctionElement find(MemberName name) {
    return find(name, new HashSet<>(Set.of(owner)));
  }

  private @Nullable FunctionElement find(MemberName name, Set<ContainerElement> visited) {
    ContainerElement target = target();
    if (target == null || !lets(name) || !visited.add(target)) {
      return null;
    }
    if (hides(target, name)) {
      return target.staticMember(name);
    }
    if (!MissingMembers.leftOutOfOwn(target, name).isEmpty()) {
      throw new UnsupportedConstruct("the core member " + target.name() + "." + name.text());
    }
    Stream<FunctionElement> implied =
        owner.library().features().designs(StaticDesign.class).stream()
            .filter(design -> !(design instanceof StaticExports))
            .map(design -> design.implied(target, name));
    return Stream.concat(implied, allOf(target).stream().map(next -> next.find(name, visited)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private boolean lets(MemberName name) {
    return syntax.combinators().stream()
        .allMatch(
            clause ->
                clause.isShow()
                    == clause.names().stream().anyMatch(each -> each.text().equals(name.text())));
  }
}
