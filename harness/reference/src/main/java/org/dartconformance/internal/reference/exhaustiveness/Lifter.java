package org.dartconformance.internal.reference.exhaustiveness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.constant.Constant;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Erasure;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Types;

/**
 * Turns each pattern into the space of values that it certainly matches or throws on, with erased
 * types (exhaustiveness specification).
 */
final class Lifter {
  private final Constants constants;
  private boolean sawError;

  Lifter(Constants constants) {
    this.constants = constants;
  }

  /** Whether a constant was erroneous, so that nothing can be said about the switch. */
  boolean sawError() {
    return sawError;
  }

  List<Space> lift(Shape shape) {
    if (shape instanceof Shape.OfType it) {
      return List.of(Space.of(Erasure.erase(it.type())));
    }
    if (shape instanceof Shape.Value it) {
      Constant constant = constants.evaluate(it.constant());
      sawError |= constant == null;
      return constant == null ? List.of() : ofConstant(constant);
    }
    if (shape instanceof Shape.Fields it) {
      return List.of(ofFields(it));
    }
    if (shape instanceof Shape.Elements it) {
      return List.of(ofElements(it));
    }
    if (shape instanceof Shape.Either it) {
      return union(lift(it.left()), lift(it.right()));
    }
    if (shape instanceof Shape.Both it) {
      return Space.intersect(lift(it.left()), lift(it.right()));
    }
    if (shape instanceof Shape.NonNull it) {
      return withoutNull(lift(it.shape()));
    }
    if (shape instanceof Shape.Asserted it) {
      return withNull(lift(it.shape()));
    }
    return shape instanceof Shape.Cast it
        ? ofCast(Erasure.erase(it.type()), lift(it.shape()))
        : List.of();
  }

  private List<Space> ofConstant(Constant constant) {
    if (constant.isNull()) {
      return List.of(Space.of(NullType.INSTANCE));
    }
    if (!(constant.type() instanceof RecordType record)) {
      return List.of(new Space(constant.type(), constant, 0, false, Map.of()));
    }
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= record.positional().size(); i++) {
      names.add("$" + i);
    }
    names.addAll(record.named().keySet());
    Map<Space.Key, Space.Property> fields = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      fields.put(
          new Space.Getter(names.get(i), null),
          new Space.Property(
              constants.core().nullableObject(), ofConstant(constant.parts().get(i))));
    }
    return List.of(
        Space.of(
            record.withFieldTypes(
                Collections.nCopies(names.size(), constants.core().nullableObject())),
            fields));
  }

  private Space ofFields(Shape.Fields pattern) {
    Map<Space.Key, Space.Property> properties = new LinkedHashMap<>();
    for (Shape.Field field : pattern.fields()) {
      properties.put(
          new Space.Getter(field.name(), field.extensionGetter()),
          new Space.Property(Erasure.erase(field.type()), lift(field.shape())));
    }
    return Space.of(Erasure.erase(pattern.type()), properties);
  }

  private Space ofElements(Shape.Elements pattern) {
    DartType type = Erasure.erase(pattern.type());
    int head = pattern.head().size();
    int tail = pattern.tail().size();
    Map<Space.Key, Space.Property> properties = new LinkedHashMap<>();
    for (int i = -tail; i < head; i++) {
      Shape element = i < 0 ? pattern.tail().get(tail + i) : pattern.head().get(i);
      properties.put(
          new Space.Index(i), new Space.Property(constants.core().nullableObject(), lift(element)));
    }
    if (pattern.rest() != null) {
      properties.put(new Space.Rest(head, tail), new Space.Property(type, lift(pattern.rest())));
    }
    return new Space(type, null, head + tail, pattern.rest() == null, properties);
  }

  /** A value that fails the cast throws, which counts as being handled. */
  private List<Space> ofCast(DartType type, List<Space> inner) {
    if (new Coverage(constants).missing(type, inner) == null) {
      return List.of(Space.ANYTHING);
    }
    return Types.isNonNullable(type) ? withNull(inner) : inner;
  }

  private static List<Space> withNull(List<Space> spaces) {
    return union(spaces, List.of(Space.of(NullType.INSTANCE)));
  }

  private List<Space> withoutNull(List<Space> spaces) {
    List<Space> result = new ArrayList<>();
    for (Space space : spaces) {
      DartType type =
          Types.isTop(space.type()) ? constants.core().objectType() : Types.nonNull(space.type());
      result.add(
          new Space(type, space.constant(), space.length(), space.exact(), space.properties()));
    }
    return result;
  }

  private static List<Space> union(List<Space> left, List<Space> right) {
    List<Space> all = new ArrayList<>(left);
    all.addAll(right);
    return all;
  }
}
