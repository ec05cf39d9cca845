package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dartconformance.internal.reference.constant.Constant;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.constant.ConstructorFunction;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.RecordValue;

/**
 * Creates the run-time object of each constant once, so that equal constants are identical
 * (Specification, "Const").
 */
final class ConstantValues {
  private final Isolate isolate;
  private final Constants constants;
  private final Map<Constant, Object> objects = new HashMap<>();

  ConstantValues(Isolate isolate, Constants constants) {
    this.isolate = isolate;
    this.constants = constants;
  }

  Object valueOf(IrExpression.Const expression) {
    return objectOf(
        Objects.requireNonNull(constants.evaluate(expression), "a constant has an error"));
  }

  Object valueOf(VariableElement variable) {
    return objectOf(Objects.requireNonNull(constants.valueOf(variable), variable.name()));
  }

  private Object objectOf(Constant constant) {
    Object object = objects.get(constant);
    if (object == null) {
      object = create(constant);
      objects.put(constant, object);
    }
    return object;
  }

  private Object create(Constant constant) {
    List<Object> parts = new ArrayList<>(constant.parts().size());
    for (Constant part : constant.parts()) {
      parts.add(objectOf(part));
    }
    List<DartType> arguments =
        constant.type() instanceof InterfaceType named ? named.arguments() : List.of();
    return switch (constant.form()) {
      case PRIMITIVE -> constant.datum();
      case LIST -> list(arguments.get(0), parts);
      case SET ->
          isolate.callHelper(
              isolate.core.coreLibrary(),
              "_constantSet",
              arguments,
              list(DynamicType.INSTANCE, parts));
      case MAP -> map(arguments, parts);
      case RECORD -> record((RecordType) constant.type(), parts);
      case INSTANCE -> instance(constant, parts);
      case FUNCTION -> new StaticTearOff(isolate, (FunctionElement) constant.datum());
      case CONSTRUCTOR -> new ConstructorTearOff(isolate, (ConstructorFunction) constant.datum());
      case INSTANTIATION -> ((Callable) parts.get(0)).instantiate(constant.typeArguments());
    };
  }

  /** An unmodifiable list. */
  static Object list(DartType elementType, List<Object> elements) {
    return new ListValue(elementType, elements, ListValue.Mutability.UNMODIFIABLE);
  }

  /** An unmodifiable map. */
  Object map(List<DartType> typeArguments, List<Object> keysAndValues) {
    return isolate.callHelper(
        isolate.core.coreLibrary(),
        "_constantMap",
        typeArguments,
        list(DynamicType.INSTANCE, keysAndValues));
  }

  private static Object record(RecordType type, List<Object> fields) {
    SortedMap<String, Object> named = new TreeMap<>();
    int next = type.positional().size();
    for (String name : type.named().keySet()) {
      named.put(name, fields.get(next++));
    }
    return RecordValue.of(fields.subList(0, type.positional().size()), named);
  }

  private static Object instance(Constant constant, List<Object> fields) {
    Instance instance = new Instance((InterfaceType) constant.type(), fields.size());
    for (int slot = 0; slot < fields.size(); slot++) {
      instance.setField(slot, fields.get(slot));
    }
    instance.setPayload(constant.datum());
    return instance;
  }
}
