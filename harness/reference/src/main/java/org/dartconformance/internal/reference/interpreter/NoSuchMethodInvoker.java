package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.internal.reference.corelib.Unmodelled;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.SymbolValue;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.dartconformance.internal.reference.value.TypeValue;

/**
 * Calls {@code noSuchMethod} for a member that an object lacks (Specification, "Ordinary
 * Invocation" and, for forwarders, "noSuchMethod").
 */
final class NoSuchMethodInvoker {
  /** The kinds of {@code Invocation}, by the numbers that {@code dart:core} gives them. */
  private enum Access {
    METHOD,
    GETTER,
    SETTER
  }

  private final Isolate isolate;

  NoSuchMethodInvoker(Isolate isolate) {
    this.isolate = isolate;
  }

  Object getter(Object receiver, MemberName name) {
    requireModelled(receiver, name);
    return invoke(receiver, name, Access.GETTER, Actuals.NONE);
  }

  Object call(Object receiver, MemberName name, Actuals actuals) {
    requireModelled(receiver, name);
    // VM: the named arguments of a dynamic call are sorted by name.
    Actuals sorted =
        new Actuals(actuals.types(), actuals.positional(), new TreeMap<>(actuals.named()));
    return invoke(receiver, name, name.isSetter() ? Access.SETTER : Access.METHOD, sorted);
  }

  /** Runs a member that is only in the interface: defaults are filled in, the result checked. */
  Object forward(Object receiver, ResolvedMethod method, TypeEnvironment types, Actuals given) {
    FunctionElement function = method.function();
    List<Object> values = isolate.invoker.withDefaults(function, given);
    Actuals actuals = new Actuals(given.types(), new ArrayList<>(), new LinkedHashMap<>());
    for (ParameterElement parameter : function.parameters()) {
      if (parameter.isNamed()) {
        actuals.named().put(parameter.name(), values.get(parameter.index()));
      } else {
        actuals.positional().add(values.get(parameter.index()));
      }
    }
    Access access =
        function.isMethod() ? Access.METHOD : function.isGetter() ? Access.GETTER : Access.SETTER;
    LibraryElement privateTo = function.memberName().privateTo();
    if (privateTo != null && privateTo != method.holder().library()) {
      // A class cannot implement another library's private member, not even by noSuchMethod.
      throw NoSuchMethodMessage.error(
          isolate, receiver, invocation(function.memberName(), access, actuals));
    }
    Object result = invoke(receiver, function.memberName(), access, actuals);
    FunctionType type = method.type().instantiate(given.types());
    return isolate.checks.cast(result, types.map(type.returnType()), false);
  }

  /** Ends the run as unsupported if real Dart has the member and the core library here lacks it. */
  private void requireModelled(Object receiver, MemberName name) {
    for (ClassElement owner : Hierarchy.supertypesOf(isolate.types.classOf(receiver)).keySet()) {
      if (owner.library().isPlatform() && Unmodelled.isMember(owner.name(), name.text())) {
        throw new UnsupportedConstruct(
            owner.name() + "." + name.text() + " of " + owner.library().uri());
      }
    }
  }

  private Object invoke(Object receiver, MemberName name, Access access, Actuals actuals) {
    return isolate.send(receiver, MemberName.NO_SUCH_METHOD, invocation(name, access, actuals));
  }

  private Object invocation(MemberName name, Access access, Actuals actuals) {
    LibraryElement privateTo = name.privateTo();
    Object symbol = new SymbolValue(name.toString(), privateTo == null ? "" : privateTo.uri());
    List<Object> types = new ArrayList<>();
    for (DartType type : actuals.types()) {
      types.add(new TypeValue(type));
    }
    List<Object> named = new ArrayList<>();
    for (Map.Entry<String, Object> argument : actuals.named().entrySet()) {
      named.add(new SymbolValue(argument.getKey(), ""));
      named.add(argument.getValue());
    }
    return isolate.construct(
        "_Invocation",
        Actuals.of(
            symbol,
            (long) access.ordinal(),
            ConstantValues.list(isolate.core.typeType(), types),
            ConstantValues.list(DynamicType.INSTANCE, actuals.positional()),
            isolate.constants.map(
                List.of(isolate.core.symbolType(), DynamicType.INSTANCE), named)));
  }
}
