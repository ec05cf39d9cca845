package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeMapper;
import org.dartconformance.internal.reference.type.TypePrinter;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.Variance;
import org.dartconformance.internal.reference.value.FunctionValue;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.Primitives;
import org.dartconformance.internal.reference.value.RecordValue;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/**
 * The run-time type and class of each value, and type tests (Specification, "Dynamic Type System"
 * and "Type Test").
 */
final class RuntimeTypes {
  private final CoreTypes core;
  private final ClassElement listClass;

  RuntimeTypes(CoreTypes core) {
    this.core = core;
    listClass = core.coreClass("_List");
  }

  /** VM: the text of a type, in which {@code _Future} is shown as {@code Future}. */
  String describe(DartType type) {
    TypeMapper publicNames =
        new TypeMapper() {
          @Override
          protected @Nullable DartType replace(DartType part, Variance position) {
            return part instanceof InterfaceType named
                    && named.element() == core.asyncLibrary().declared("_Future")
                ? core.future(map(named.arguments().get(0)))
                : null;
          }
        };
    return TypePrinter.printAtRunTime(publicNames.map(type));
  }

  DartType typeOf(Object value) {
    if (value instanceof Instance instance) {
      return instance.type();
    }
    if (value instanceof ListValue list) {
      // VM: a built-in list does not show its private class.
      return core.list(list.elementType());
    }
    if (value instanceof RecordValue record) {
      return typeOfRecord(record);
    }
    return value instanceof Callable function ? function.type() : Primitives.typeOf(value, core);
  }

  private DartType typeOfRecord(RecordValue record) {
    Cancellation.poll();
    List<DartType> positional = new ArrayList<>();
    for (Object field : record.positional()) {
      positional.add(typeOf(field));
    }
    Map<String, DartType> named = new HashMap<>();
    for (Map.Entry<String, Object> field : record.named().entrySet()) {
      named.put(field.getKey(), typeOf(field.getValue()));
    }
    return new RecordType(core, positional, named);
  }

  /** The class in which a value's members are looked up. */
  ClassElement classOf(Object value) {
    if (value instanceof Instance instance) {
      return instance.type().element();
    }
    if (value instanceof ListValue) {
      return listClass;
    }
    if (value instanceof RecordValue) {
      return core.recordClass();
    }
    if (value instanceof Callable) {
      return core.functionClass();
    }
    return Primitives.typeOf(value, core) instanceof InterfaceType type
        ? type.element()
        : core.nullClass();
  }

  /** The type arguments that the code of a value's members sees. */
  TypeEnvironment environmentOf(Object receiver) {
    if (receiver instanceof ListValue list) {
      return TypeEnvironment.ofReceiver(classTypeOf(list));
    }
    if (receiver instanceof TypeValue literal) {
      return TypeEnvironment.ofReceiver(Types.ofTypeObject(literal.type(), core));
    }
    return receiver instanceof Instance instance
        ? TypeEnvironment.ofReceiver(instance.type())
        : TypeEnvironment.EMPTY;
  }

  private InterfaceType classTypeOf(ListValue list) {
    return new InterfaceType(listClass, List.of(list.elementType()));
  }

  boolean isInstance(Object value, DartType type) {
    if (type == DynamicType.INSTANCE || isOfPlainClass(value, type)) {
      return true;
    }
    if (value instanceof RecordValue record && !(type instanceof FutureOrType)) {
      return isRecordInstance(record, type);
    }
    return Subtyping.isSubtypeAtRunTime(
        value instanceof ListValue list ? classTypeOf(list) : typeOf(value), type);
  }

  /** A quick answer for most checks: the type names the value's own class, which is not generic. */
  private boolean isOfPlainClass(Object value, DartType type) {
    return type instanceof InterfaceType named
        && named.arguments().isEmpty()
        && named.element() == classOf(value);
  }

  /** Looks no deeper than the type does, since records may nest without limit. */
  private boolean isRecordInstance(RecordValue record, DartType type) {
    if (!(type instanceof RecordType expected)) {
      return Subtyping.isSubtypeAtRunTime(core.recordType(), type);
    }
    if (record.positional().size() != expected.positional().size()
        || !record.named().keySet().equals(expected.named().keySet())) {
      return false;
    }
    List<Object> fields = new ArrayList<>(record.positional());
    fields.addAll(record.named().values());
    List<DartType> fieldTypes = expected.fieldTypes();
    for (int i = 0; i < fields.size(); i++) {
      if (!isInstance(fields.get(i), fieldTypes.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether values like this are identical whenever they are equal in Java. */
  static boolean isCanonical(Object value) {
    if (value instanceof Instantiation instantiation) {
      return isCanonical(instantiation.generic());
    }
    if (value instanceof FunctionValue) {
      return value instanceof StaticTearOff || value instanceof ConstructorTearOff;
    }
    return !(value instanceof Instance
        || value instanceof ListValue
        || value instanceof RecordValue);
  }
}
