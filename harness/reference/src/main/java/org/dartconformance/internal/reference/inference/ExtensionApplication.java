package org.dartconformance.internal.reference.inference;

import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.UnknownType;

/** {@code E(e)}, which is only ever a receiver. */
final class ExtensionApplication extends Denotation {
  private final ExtensionElement extension;
  private final Call application;

  ExtensionApplication(Body body, ExtensionElement extension, Call application) {
    super(body, application.offset());
    this.extension = extension;
    this.application = application;
  }

  @Override
  Typed read() {
    body.invocations.invalid(application);
    return body.error(
        offset,
        Kind.NOT_A_VALUE,
        "An extension application has no value: a member has to follow it.");
  }

  @Override
  Denotation instantiate(Expression.Instantiation node) {
    Typed method = body.access.read(asReceiver(false), MemberName.CALL, offset);
    return of(body, offset, method).instantiate(node);
  }

  @Override
  Denotation call(Call call) {
    return result(call, body.access.callImplicitly(asReceiver(false), call));
  }

  @Override
  Receiver asReceiver(boolean isNullAware) {
    List<Actual> arguments = application.arguments();
    if (arguments.size() != 1 || arguments.get(0).name() != null) {
      body.invocations.invalid(application);
      return Receiver.of(
          body.error(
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
            : body.typeArguments(application.typeArguments(), parameters.size(), offset);
    DartType context = new AppliedExtension(extension, types).onType();
    Typed value =
        body.coercions.use(
            argument.infer(isNullAware ? context.nullable() : context), argument.offset());
    if (isNullAware) {
      value = body.shorting.guard(value);
    }
    if (isInferred) {
      GenericInference inference = new GenericInference(parameters, body.features);
      inference.constrainArgument(value.type(), extension.onType());
      types = inference.finish();
    }
    body.checkBounds(parameters, types, offset);
    AppliedExtension applied = new AppliedExtension(extension, types);
    return Receiver.applied(
        body.coercions.assign(value, applied.onType(), argument.offset()), applied);
  }
}
