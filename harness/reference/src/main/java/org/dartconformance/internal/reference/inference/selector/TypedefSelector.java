package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import java.util.function.Function;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Naming;
import org.jspecify.annotations.Nullable;

/** Selects a static member or constructor that a design gives to a typedef through an extension. */
final class TypedefSelector {
  private final CodeEnvironment env;
  private final ValueSelectors valueSelectors;
  private final TypeAliasElement alias;
  private final boolean hasTypeArguments;

  TypedefSelector(
      CodeEnvironment env,
      ValueSelectors valueSelectors,
      TypeAliasElement alias,
      boolean hasTypeArguments) {
    this.env = env;
    this.valueSelectors = valueSelectors;
    this.alias = alias;
    this.hasTypeArguments = hasTypeArguments;
  }

  /** Selects the name in the extension that has it; null if none has. */
  @Nullable Denotation select(MemberName name, int at, Function<StaticReceiver, Denotation> in) {
    List<ExtensionElement> extensions = env.lookups().statics().extensionsGiving(alias, name);
    if (extensions.isEmpty()) {
      return null;
    }
    env.uses().mark(at, Naming.ALIAS);
    if (extensions.size() > 1) {
      String message = "Several extensions give '" + alias.name() + "' this member.";
      return failed(name, at, new Failure(Kind.AMBIGUOUS_EXTENSION, message));
    }
    if (!hasTypeArguments) {
      return in.apply(StaticReceiver.of(extensions.get(0)));
    }
    if (extensions.get(0).constructor(name) != null) {
      throw new UnsupportedConstruct("type arguments on a typedef before its factory");
    }
    String message = "A static member is reached without type arguments.";
    return failed(name, at, new Failure(Kind.TYPE_ARGUMENTS, message));
  }

  private Denotation failed(MemberName name, int at, Failure failure) {
    env.uses().recordFailure(at, name, Access.READ, failure);
    return Denotation.of(valueSelectors, at, env.error(at, failure));
  }
}
