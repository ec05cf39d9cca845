package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.SymbolValue;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/** VM: the text of the {@code NoSuchMethodError} for an {@code Invocation}. */
final class NoSuchMethodMessage {
  private final Isolate isolate;
  private final Object receiver;
  private final Object invocation;
  private final String name;
  private final String access;

  private NoSuchMethodMessage(Isolate isolate, Object receiver, Object invocation) {
    this.isolate = isolate;
    this.receiver = receiver;
    this.invocation = invocation;
    this.name = ((SymbolValue) isolate.get(invocation, "memberName")).name();
    this.access = is("isMethod") ? "method" : is("isGetter") ? "getter" : "setter";
  }

  /** What {@code Object.noSuchMethod} throws. */
  static DartThrow error(Isolate isolate, Object receiver, Object invocation) {
    return isolate.error(
        "NoSuchMethodError._", new NoSuchMethodMessage(isolate, receiver, invocation).text());
  }

  private boolean is(String getter) {
    return (Boolean) isolate.get(invocation, getter);
  }

  private String text() {
    if (receiver == Null.VALUE) {
      return text("The " + access + " '" + name + "' was called on null.", name, null);
    }
    if (receiver instanceof Callable function && name.equals("call")) {
      return text(
          "Closure call with mismatched arguments: function '" + function.name() + "'",
          function.name(),
          function.type());
    }
    FunctionType namesake = namesake();
    String type = isolate.describe(isolate.typeOf(receiver));
    String lack = "Class '" + type + "' has no instance " + access + " '" + name + "'";
    return text(lack + (namesake == null ? "." : " with matching arguments."), name, namesake);
  }

  private String text(String summary, String callee, @Nullable FunctionType found) {
    String call = access.equals("getter") ? callee : callee + typeArguments() + arguments();
    String text = summary + "\nReceiver: " + describe(receiver) + "\nTried calling: " + call;
    return found == null ? text : text + "\nFound: " + callee + isolate.describe(found);
  }

  /**
   * The type of the receiver's method of that name, if it has one and the arguments did not fit.
   */
  private @Nullable FunctionType namesake() {
    ResolvedMethod method =
        ResolvedMethod.find(isolate.types.classOf(receiver), MemberName.of(name));
    return method == null || method.isForwarder() || !access.equals("method")
        ? null
        : new MethodTearOff(isolate, receiver, method).signature();
  }

  private String typeArguments() {
    List<String> text = new ArrayList<>();
    for (Object type : elementsOf(isolate.get(invocation, "typeArguments"))) {
      text.add(describe(type));
    }
    return text.isEmpty() ? "" : "<" + String.join(", ", text) + ">";
  }

  private String arguments() {
    List<String> text = new ArrayList<>();
    for (Object argument : elementsOf(isolate.get(invocation, "positionalArguments"))) {
      text.add(describe(argument));
    }
    Object named = isolate.get(invocation, "namedArguments");
    for (Object entry : elementsOf(isolate.get(named, "entries"))) {
      SymbolValue key = (SymbolValue) isolate.get(entry, "key");
      text.add(key.name() + ": " + describe(isolate.get(entry, "value")));
    }
    return access.equals("method") ? "(" + String.join(", ", text) + ")" : String.join("", text);
  }

  private List<Object> elementsOf(Object iterable) {
    CollectionBuilder list =
        new CollectionBuilder(isolate, isolate.core.list(DynamicType.INSTANCE));
    list.spread(iterable);
    return ((ListValue) list.collection()).elements();
  }

  /** Describes a value without running the program's code. */
  private String describe(Object value) {
    if (value instanceof Callable || value instanceof TypeValue) {
      return isolate.stringify(value);
    }
    FunctionElement safeToString =
        Objects.requireNonNull(
            isolate.core.coreClass("Error").staticMember(MemberName.of("safeToString")));
    return (String) isolate.invoker.callStatic(safeToString, Actuals.of(value));
  }
}
