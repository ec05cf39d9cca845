package org.dartconformance.internal.fuzz.syntax;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Lists a node's components by reflection, so that new syntax needs no line in this module. */
final class NodeParts {
  private static final Map<Class<?>, List<Method>> ACCESSORS = new ConcurrentHashMap<>();

  private NodeParts() {}

  /** Passes the name and value of each component that is not null. */
  static void forEach(Record node, BiConsumer<String, Object> action) {
    for (Method accessor : ACCESSORS.computeIfAbsent(node.getClass(), NodeParts::accessors)) {
      try {
        Object value = accessor.invoke(node);
        if (value != null) {
          action.accept(accessor.getName(), value instanceof Supplier<?> lazy ? lazy.get() : value);
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("the syntax tree's records are public", e);
      }
    }
  }

  private static List<Method> accessors(Class<?> type) {
    return Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
  }
}
