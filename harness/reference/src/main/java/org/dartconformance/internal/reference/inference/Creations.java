package org.dartconformance.internal.reference.inference;

import java.util.List;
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
import org.dartconformance.internal.reference.resolution.ConstructorSignature;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.resolution.StaticResolution;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static member or constructor after a type's name, and infers {@code new} and {@code
 * const}.
 */
final class Creations {
  private final Body body;

  Creations(Body body) {
    this.body = body;
  }

  /** What {@code C.name} denotes. */
  Denotation memberOf(StaticReceiver receiver, MemberName name, int offset) {
    StaticLookup statics = body.lookups.statics();
    if (statics.resolve(receiver, name) instanceof StaticResolution.Found found
        && found.member() instanceof ConstructorElement constructor) {
      return denote(receiver, constructor, offset);
    }
    return new StaticDenotation(body, offset, name, wanted -> statics.resolve(receiver, wanted));
  }

  /** What {@code C.name} denotes where it has to be a constructor. */
  Denotation constructorOf(StaticReceiver receiver, MemberName name, int offset) {
    StaticResolution resolution = body.lookups.statics().resolve(receiver, name);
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
    return Denotation.of(body, offset, body.error(offset, failure));
  }

  private Denotation denote(StaticReceiver receiver, ConstructorElement constructor, int offset) {
    ConstructorSignature signature = ConstructorSignature.of(receiver, constructor);
    if (signature != null) {
      return new ConstructorDenotation(body, offset, signature, receiver.type() == null);
    }
    String message =
        "'"
            + constructor.qualifiedName()
            + "' creates a '"
            + constructor.returnType()
            + "', which cannot be a '"
            + receiver.type()
            + "'.";
    return Denotation.of(body, offset, body.error(offset, Kind.BOUND_VIOLATION, message));
  }

  /** The constructor that follows {@code new}, {@code const} or a factory's {@code =}. */
  Denotation denote(ConstructorReference written) {
    ConstructorReference reference = written;
    Name prefix = written.type().prefix();
    Binding first = prefix == null ? null : body.scope.lookup(prefix.text());
    if (prefix != null && (first == null || !(first.getter() instanceof PrefixElement))) {
      reference = withoutPrefix(written, prefix);
    }
    Element element = body.types().lookup(reference.type(), body.scope);
    if (!(element instanceof ContainerElement
        || element instanceof TypeAliasElement
        || element instanceof TypeParameterElement)) {
      return notAClass(reference.type(), element);
    }
    Name name = reference.name();
    TypeDenotation type = new TypeDenotation(body, reference.type(), element);
    Denotation found =
        name == null
            ? type.constructor(MemberName.UNNAMED, reference.offset())
            : type.constructor(body.memberName(name.text()), name.offset());
    boolean hasLateArguments = reference != written && !written.type().typeArguments().isEmpty();
    return hasLateArguments ? instantiated(found, written.type()) : found;
  }

  private static ConstructorReference withoutPrefix(ConstructorReference written, Name first) {
    if (written.name() != null) {
      return written;
    }
    return new ConstructorReference(
        new TypeAnnotation.NamedType(written.offset(), null, first, List.of(), false),
        written.type().name());
  }

  /** {@code new E.name<T>}, which is right only where {@code E} is an extension. */
  private Denotation instantiated(Denotation constructor, TypeAnnotation.NamedType written) {
    return new Denotation(body, written.offset()) {
      @Override
      Typed read() {
        return body.error(
            offset,
            Kind.TYPE_ARGUMENTS,
            "Type arguments cannot follow the name of a constructor here.");
      }

      @Override
      Denotation call(Call call) {
        return constructor.call(call.withTypeArguments(written.typeArguments()));
      }
    };
  }

  private Denotation notAClass(TypeAnnotation.NamedType type, @Nullable Element element) {
    if (element == null || element instanceof AmbiguousElement) {
      body.resolve(type);
    } else {
      body.error(
          type.offset(),
          Kind.UNDEFINED_MEMBER,
          "'" + type.name() + "' is not a class, so it has no constructor.");
    }
    return Denotation.of(body, type.offset(), Typed.INVALID);
  }

  Typed explicit(Expression.InstanceCreation node, DartType context) {
    Denotation named = denote(node.constructor());
    Name prefix = node.constructor().type().prefix();
    Binding first = prefix == null ? null : body.scope.lookup(prefix.text());
    Denotation constructor =
        first != null && first.getter() instanceof PrefixElement imported
            ? DeferredDenotation.through(imported, named)
            : named;
    Call call = Call.of(body, node.constructor().offset(), List.of(), node.arguments(), context);
    Supplier<Typed> creation = () -> constructor.call(call).read();
    return node.isConst()
        ? body.constants.implied(node.offset(), creation)
        : body.constants.fresh(node.offset(), creation);
  }
}
