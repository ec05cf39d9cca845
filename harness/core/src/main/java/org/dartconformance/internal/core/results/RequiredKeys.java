package org.dartconformance.internal.core.results;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds keys that a JSON file left out although their record components are not nullable. */
public final class RequiredKeys {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private RequiredKeys() {}

  /** The path of the first missing key, such as {@code .results[3].outcome}. */
  public static Optional<String> firstMissing(Object value) {
    if (value instanceof Record record) {
      return inRecord(record);
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        Optional<String> missing = firstMissing(list.get(i));
        if (missing.isPresent()) {
          return Optional.of("[" + i + "]" + missing.get());
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> inRecord(Record record) {
    for (RecordComponent component : COMPONENTS.get(record.getClass())) {
      Object child;
      try {
        child = component.getAccessor().invoke(record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + component, e);
      }
      if (child == null && component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        continue;
      }
      Optional<String> missing = child == null ? Optional.of("") : firstMissing(child);
      if (missing.isPresent()) {
        return Optional.of("." + component.getName() + missing.get());
      }
    }
    return Optional.empty();
  }
}
