package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.ListValue;

/**
 * A list, set or map while its literal is being evaluated (Specification, "Collection Literal
 * Element Evaluation").
 */
final class CollectionBuilder {
  private static final MemberName ADD = MemberName.of("add");
  private static final MemberName PUT = MemberName.of("[]=");

  private final Isolate isolate;
  private final InterfaceType type;
  private final Object collection;

  CollectionBuilder(Isolate isolate, InterfaceType type) {
    this.isolate = isolate;
    this.type = type;
    if (type.element() == isolate.core.listClass()) {
      collection =
          new ListValue(type.arguments().get(0), new ArrayList<>(), ListValue.Mutability.GROWABLE);
    } else {
      collection =
          isolate.construct(isMap() ? "_Map" : "_Set", Actuals.NONE.withTypes(type.arguments()));
    }
  }

  private boolean isMap() {
    return type.element() == isolate.core.mapClass();
  }

  Object collection() {
    return collection;
  }

  void add(Object element) {
    if (collection instanceof ListValue list) {
      list.elements().add(element);
    } else {
      isolate.send(collection, ADD, element);
    }
  }

  void put(Object key, Object value) {
    isolate.send(collection, PUT, key, value);
  }

  void spread(Object source) {
    DartType any = DynamicType.INSTANCE;
    isolate.checks.cast(
        source, isMap() ? isolate.core.map(any, any) : isolate.core.iterable(any), false);
    Object iterator =
        isolate.dispatcher.get(
            isMap() ? isolate.get(source, "entries") : source, LoopExecutor.ITERATOR);
    while ((Boolean) isolate.send(iterator, LoopExecutor.MOVE_NEXT)) {
      Object current = isolate.dispatcher.get(iterator, LoopExecutor.CURRENT);
      if (isMap()) {
        put(checked(isolate.get(current, "key"), 0), checked(isolate.get(current, "value"), 1));
      } else {
        add(checked(current, 0));
      }
    }
  }

  private Object checked(Object value, int typeArgument) {
    return isolate.checks.cast(value, type.arguments().get(typeArgument), false);
  }
}
