package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.AmbiguousElement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.PrefixElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.library.MissingNames;
import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.dartconformance.internal.reference.resolution.BareNameDesign;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.resolution.StaticResolution;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.Trait;
import org.jspecify.annotations.Nullable;

/** Finds what a bare or prefixed name denotes (language specification, "Lexical Lookup"). */
public final class IdentifierResolver {
  private final CodeEnvironment env;
  private final InvocationInferrer invocations;
  private final ValueSelectors valueSelectors;
  private final StaticSelectors staticSelectors;

  public IdentifierResolver(
      CodeEnvironment env,
      InvocationInferrer invocations,
      ValueSelectors valueSelectors,
      StaticSelectors staticSelectors) {
    this.env = env;
    this.invocations = invocations;
    this.valueSelectors = valueSelectors;
    this.staticSelectors = staticSelectors;
  }

  /** A bare name is looked up lexically, and means {@code this.name} only if that finds nothing. */
  public Denotation denote(Expression.Identifier node) {
    Name name = new Name(node.offset(), node.name());
    env.uses().mark(node.offset(), Naming.BARE);
    Binding binding = env.scope().lookup(node.name());
    if (binding != null) {
      return denote(binding, null, name);
    }
    Typed self = env.self();
    if (self == null || name.isMissing()) {
      return undefined(name, MissingNames.suppliersOf(name.text(), env.library()));
    }
    MemberName member = env.memberName(name.text());
    List<String> suppliers = MissingNames.suppliersOf(name.text(), env.library());
    // A missing library is taken not to declare a name that `this` is known to have.
    return suppliers.isEmpty() || has(self, member) || has(self, member.setter())
        ? valueSelectors.member(name.offset(), Receiver.of(self), member)
        : undefined(name, suppliers);
  }

  private boolean has(Typed self, MemberName name) {
    Resolution found = env.lookups().members().resolve(self.type(), name);
    return !(found instanceof Failure failure && failure.kind() == Kind.UNDEFINED_MEMBER);
  }

  private Denotation denote(Binding binding, @Nullable Name prefix, Name name) {
    Element element = binding.either();
    int offset = name.offset();
    if (element instanceof Local local) {
      return local(offset, local);
    }
    if (element instanceof PrefixElement imported) {
      return new PrefixDenotation(name, imported);
    }
    if (element instanceof AmbiguousElement ambiguous) {
      return failed(name, new Failure(Kind.AMBIGUOUS_NAME, ambiguous.message()));
    }
    if (element instanceof FunctionElement function) {
      ContainerElement container = function.container();
      return container == null
          ? staticSelectors.staticMember(
              offset, env.memberName(name.text()), wanted -> topLevel(binding, wanted))
          : member(container, function, name);
    }
    int start = prefix == null ? offset : prefix.offset();
    return staticSelectors.type(
        new TypeAnnotation.NamedType(start, prefix, name, List.of(), false), element);
  }

  public Denotation local(int offset, Local local) {
    return new LocalDenotation(invocations, valueSelectors, offset, local);
  }

  private static StaticResolution topLevel(Binding binding, MemberName name) {
    Element element = name.isSetter() ? binding.setter() : binding.getter();
    if (element instanceof AmbiguousElement ambiguous) {
      return new Failure(Kind.AMBIGUOUS_NAME, ambiguous.message());
    }
    return element instanceof FunctionElement function
        ? new StaticResolution.Found(function)
        : lacking(name);
  }

  private static Failure lacking(MemberName name) {
    return new Failure(
        Kind.UNDEFINED_MEMBER,
        "'" + name.text() + "' has no " + (name.isSetter() ? "setter." : "getter."));
  }

  /** A name that the enclosing class or extension itself declares. */
  private Denotation member(ContainerElement container, FunctionElement found, Name written) {
    int offset = written.offset();
    MemberName name = found.memberName().getter();
    for (BareNameDesign design : env.lookups().bareNames()) {
      Failure objection = design.objectTo(container, name);
      if (objection != null) {
        return failed(written, objection);
      }
    }
    if (found.isStatic()) {
      return staticSelectors.staticMember(
          offset,
          name,
          wanted -> {
            FunctionElement member = container.staticMember(wanted);
            return member == null ? lacking(wanted) : new StaticResolution.Found(member);
          });
    }
    Typed self = env.self();
    if (self == null) {
      return failed(
          written,
          new Failure(
              Kind.NO_THIS,
              "There is no 'this' here to get the instance member '" + name + "' from."));
    }
    Receiver receiver =
        container instanceof ExtensionElement extension
            ? Receiver.applied(
                self,
                new AppliedExtension(
                    extension, TypeParameterElement.typesOf(extension.typeParameters())))
            : Receiver.ownMembersOf(self);
    return valueSelectors.member(offset, receiver, name);
  }

  private Denotation undefined(Name name, List<String> suppliers) {
    return name.isMissing()
        ? Denotation.of(valueSelectors, name.offset(), Typed.INVALID)
        : failed(
            name,
            new Failure(Kind.UNDEFINED_NAME, "Nothing named '" + name + "' is in scope.")
                .unless(suppliers));
  }

  private Denotation failed(Name name, Failure failure) {
    int offset = name.offset();
    env.uses().recordFailure(offset, env.memberName(name.text()), Access.READ, failure);
    return Denotation.of(valueSelectors, offset, env.error(offset, failure));
  }

  /** An import prefix, which is of use only before a dot. */
  private final class PrefixDenotation extends Denotation {
    private final Name name;
    private final PrefixElement prefix;

    PrefixDenotation(Name name, PrefixElement prefix) {
      super(IdentifierResolver.this.valueSelectors, name.offset());
      this.name = name;
      this.prefix = prefix;
    }

    @Override
    public Typed read() {
      return env.error(
          offset, Kind.NOT_A_VALUE, "The import prefix '" + name + "' has to be followed by '.'.");
    }

    @Override
    Denotation select(Name member, boolean isNullAware) {
      if (isNullAware) {
        return super.select(member, true);
      }
      if (prefix.isDeferred() && member.text().equals("loadLibrary")) {
        return DeferredDenotation.loader(valueSelectors, prefix, member.offset());
      }
      env.uses().mark(member.offset(), Trait.PREFIXED);
      Binding binding = prefix.lookup(member.text());
      if (binding != null) {
        return DeferredDenotation.through(prefix, denote(binding, name, member));
      }
      return undefined(member, MissingNames.suppliersOf(member.text(), prefix, env.library()));
    }
  }
}
