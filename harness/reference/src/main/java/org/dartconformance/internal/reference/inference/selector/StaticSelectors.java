package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.ConstructorReference;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.AmbiguousElement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.PrefixElement;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.access.EqualityRules;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.resolution.ConstructorSignature;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.resolution.StaticResolution;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static member or constructor after a type's name, and infers {@code new} and {@code
 * const}.
 */
public final class StaticSelectors {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final WrittenTypes writtenTypes;
  private final ExpressionInferrer expressions;
  private final InvocationInferrer invocations;
  private final EqualityRules equality;
  private final ValueSelectors valueSelectors;
  private final ExtensionApplication.Factory extensionApplications;

  public StaticSelectors(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      WrittenTypes writtenTypes,
      ExpressionInferrer expressions,
      InvocationInferrer invocations,
      EqualityRules equality,
      ValueSelectors valueSelectors,
      ExtensionApplication.Factory extensionApplications) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.writtenTypes = writtenTypes;
    this.expressions = expressions;
    this.invocations = invocations;
    this.equality = equality;
    this.valueSelectors = valueSelectors;
    this.extensionApplications = extensionApplications;
  }

  /** What the name of a type or an extension denotes. */
  public Denotation type(TypeAnnotation.NamedType node, Element element) {
    return new TypeDenotation(
        invocations, valueSelectors, extensionApplications, this, node, element);
  }

  /** A top-level or static member, whose getter and setter the look-up finds. */
  Denotation staticMember(
      int offset, MemberName name, Function<MemberName, StaticResolution> lookup) {
    return new StaticDenotation(invocations, equality, valueSelectors, offset, name, lookup);
  }

  /** What {@code C.name} denotes. */
  Denotation memberOf(StaticReceiver receiver, MemberName name, int offset) {
    env.uses().markReceiver(offset, receiver.type());
    StaticLookup statics = env.lookups().statics();
    if (statics.resolve(receiver, name) instanceof StaticResolution.Found found
        && found.member() instanceof ConstructorElement constructor) {
      return denote(receiver, constructor, offset);
    }
    return orChosenByContext(
        receiver,
        name,
        offset,
        () -> staticMember(offset, name, wanted -> statics.resolve(receiver, wanted)));
  }

  /** What {@code C.name} denotes where it has to be a constructor. */
  public Denotation constructorOf(StaticReceiver receiver, MemberName name, int offset) {
    env.uses().markReceiver(offset, receiver.type());
    StaticResolution resolution = env.lookups().statics().resolve(receiver, name);
    if (resolution instanceof StaticResolution.Found found
        && found.member() instanceof ConstructorElement constructor) {
      return denote(receiver, constructor, offset);
    }
    Failure failure =
        resolution instanceof Failure missing
            ? missing
            : new Failure(
                Kind.UNDEFINED_MEMBER,
                "'" + receiver.declaration().name() + "." + name + "' is not a constructor.");
    return orChosenByContext(receiver, name, offset, () -> failed(offset, name, failure));
  }

  /**
   * A design may choose among constructors by type arguments, which a call's context can supply.
   */
  private Denotation orChosenByContext(
      StaticReceiver receiver, MemberName name, int at, Supplier<Denotation> otherwise) {
    StaticLookup statics = env.lookups().statics();
    if (receiver.open().isEmpty()
        || !(statics.resolve(receiver, name) instanceof Failure failure)
        || failure.kind() != Kind.AMBIGUOUS_EXTENSION) {
      return otherwise.get();
    }
    return new Denotation(valueSelectors, at) {
      @Override
      public Typed read() {
        return otherwise.get().read();
      }

      @Override
      public Denotation call(Call call) {
        StaticReceiver narrowed = receiver.in(call.context());
        return statics.resolve(narrowed, name) instanceof StaticResolution.Found found
                && found.member() instanceof ConstructorElement constructor
            ? denote(narrowed, constructor, at).call(call)
            : otherwise.get().call(call);
      }

      @Override
      public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
        return otherwise.get().asTarget(temporaries, isAlsoRead);
      }
    };
  }

  private Denotation failed(int offset, MemberName name, Failure failure) {
    env.uses().recordFailure(offset, name, Access.CONSTRUCT, failure);
    return Denotation.of(valueSelectors, offset, env.error(offset, failure));
  }

  private Denotation denote(StaticReceiver receiver, ConstructorElement constructor, int offset) {
    ConstructorSignature signature = ConstructorSignature.of(receiver, constructor);
    if (signature != null) {
      return new ConstructorDenotation(
          constantContexts, writtenTypes, invocations, valueSelectors, offset, signature, receiver);
    }
    String message =
        "'"
            + constructor.qualifiedName()
            + "' creates a '"
            + constructor.returnType()
            + "', which cannot be a '"
            + receiver.type()
            + "'.";
    return failed(offset, constructor.memberName(), new Failure(Kind.BOUND_VIOLATION, message));
  }

  /** The constructor that follows {@code new}, {@code const} or a factory's {@code =}. */
  public Denotation denote(ConstructorReference written) {
    ConstructorReference reference = written;
    Name prefix = written.type().prefix();
    Binding first = prefix == null ? null : env.scope().lookup(prefix.text());
    if (prefix != null && (first == null || !(first.getter() instanceof PrefixElement))) {
      reference = withoutPrefix(written, prefix);
    }
    Element element = env.typeResolver().lookup(reference.type(), env.scope());
    if (!(element instanceof ContainerElement
        || element instanceof TypeAliasElement
        || element instanceof TypeParameterElement)) {
      return notAClass(reference.type(), element);
    }
    Name name = reference.name();
    TypeDenotation type =
        new TypeDenotation(
            invocations, valueSelectors, extensionApplications, this, reference.type(), element);
    Denotation found =
        name == null
            ? type.constructor(MemberName.UNNAMED, reference.offset())
            : type.constructor(env.memberName(name.text()), name.offset());
    return found instanceof ConstructorDenotation constructor
            && !reference.typeArguments().isEmpty()
        ? constructor.withTypeArguments(reference.typeArguments())
        : found;
  }

  private static ConstructorReference withoutPrefix(ConstructorReference written, Name first) {
    if (written.name() != null) {
      return written;
    }
    return new ConstructorReference(
        new TypeAnnotation.NamedType(written.offset(), null, first, List.of(), false),
        written.type().name(),
        written.type().typeArguments());
  }

  private Denotation notAClass(TypeAnnotation.NamedType type, @Nullable Element element) {
    if (element == null || element instanceof AmbiguousElement) {
      writtenTypes.resolve(type);
      if (element == null && env.findings().problems().hasUnknowns()) {
        env.uses().recordUndecided(type.offset(), MemberName.UNNAMED);
      }
    } else {
      env.error(
          type.offset(),
          Kind.UNDEFINED_MEMBER,
          "'" + type.name() + "' is not a class, so it has no constructor.");
    }
    return Denotation.of(valueSelectors, type.offset(), Typed.INVALID);
  }

  public Typed explicit(Expression.InstanceCreation node, DartType context) {
    Denotation named = denote(node.constructor());
    Name prefix = node.constructor().type().prefix();
    Binding first = prefix == null ? null : env.scope().lookup(prefix.text());
    Denotation constructor =
        first != null && first.getter() instanceof PrefixElement imported
            ? DeferredDenotation.through(imported, named)
            : named;
    Call call =
        Call.of(expressions, node.constructor().offset(), List.of(), node.arguments(), context);
    Supplier<Typed> creation = () -> constructor.call(call).read();
    return node.isConst()
        ? constantContexts.implied(node.offset(), creation)
        : constantContexts.fresh(node.offset(), creation);
  }
}
