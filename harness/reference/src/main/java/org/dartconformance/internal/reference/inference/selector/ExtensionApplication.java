package org.dartconformance.internal.reference.inference.selector;

import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.NullShorting;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Actual;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * {@code E(e)}, which is only ever a receiver (language specification, "Explicit Invocation of an
 * Instance Member of an Extension").
 */
public final class ExtensionApplication extends Denotation {
  /** Creates one, with its collaborators. */
  @FunctionalInterface
  public interface Factory {
    ExtensionApplication create(ExtensionElement extension, Call application);
  }

  private final NullShorting shorting;
  private final WrittenTypes writtenTypes;
  private final Coercions coercions;
  private final InvocationInferrer invocations;
  private final MemberAccess memberAccess;
  private final ExtensionElement extension;
  private final Call application;

  public ExtensionApplication(
      NullShorting shorting,
      WrittenTypes writtenTypes,
      Coercions coercions,
      InvocationInferrer invocations,
      MemberAccess memberAccess,
      ValueSelectors valueSelectors,
      ExtensionElement extension,
      Call application) {
    super(valueSelectors, application.offset());
    this.shorting = shorting;
    this.writtenTypes = writtenTypes;
    this.coercions = coercions;
    this.invocations = invocations;
    this.memberAccess = memberAccess;
    this.extension = extension;
    this.application = application;
  }

  @Override
  public Typed read() {
    invocations.invalid(application);
    return env.error(
        offset,
        Kind.NOT_A_VALUE,
        "An extension application has no value: a member has to follow it.");
  }

  @Override
  public Denotation instantiate(Expression.Instantiation node) {
    Typed method = memberAccess.tearOffCall(asReceiver(false), offset);
    return of(valueSelectors, offset, method).instantiate(node);
  }

  @Override
  public Denotation call(Call call) {
    return result(call, valueSelectors.call(asReceiver(false), call));
  }

  @Override
  Receiver asReceiver(boolean isNullAware) {
    List<Actual> arguments = application.arguments();
    if (arguments.size() != 1 || arguments.get(0).name() != null) {
      invocations.invalid(application);
      return Receiver.of(
          env.error(
              offset,
              Kind.ARGUMENT_MISMATCH,
              "An extension is applied to exactly one positional argument."));
    }
    Actual argument = arguments.get(0);
    List<TypeParameterElement> parameters = extension.typeParameters();
    boolean isInferred = application.typeArguments().isEmpty();
    List<DartType> types =
        isInferred
            ? Collections.nCopies(parameters.size(), UnknownType.INSTANCE)
            : writtenTypes.typeArguments(application.typeArguments(), parameters.size(), offset);
    DartType context = new AppliedExtension(extension, types).onType();
    Typed value =
        coercions.use(
            argument.infer(isNullAware ? context.nullable() : context), argument.offset());
    if (isNullAware) {
      value = shorting.guard(value);
    }
    // As for any argument, the type arguments are inferred from the value after its coercion.
    value = coercions.asFunction(value, context, argument.offset());
    if (isInferred) {
      GenericInference inference = new GenericInference(parameters, env.features());
      inference.constrainArgument(value.type(), extension.onType());
      types = inference.finish();
    }
    writtenTypes.checkBounds(parameters, types, offset);
    AppliedExtension applied = new AppliedExtension(extension, types);
    return Receiver.applied(coercions.assign(value, applied.onType(), argument.offset()), applied);
  }
}
