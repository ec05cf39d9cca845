package org.dartconformance.internal.reference.exhaustiveness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.constant.Constant;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Erasure;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Some of the values that a switch may meet.
 *
 * @param parent the region that this was split from, whose type these values have as well
 */
record Region(CoreTypes core, Space space, @Nullable Region parent) {
  static Region of(CoreTypes core, DartType type) {
    return new Region(core, Space.of(type), null);
  }

  DartType type() {
    return space.type();
  }

  /** Whether the space takes all these values, leaving its properties aside. */
  boolean liesIn(Space other) {
    return space.meetsRestrictionOf(other) && (other.constant() != null || hasType(other.type()));
  }

  private boolean hasType(DartType type) {
    return Subtyping.isSubtypeAtRunTime(type(), type) || (parent != null && parent.hasType(type));
  }

  /** The static type of a part of these values. */
  DartType typeOf(Space.Key key, DartType typeInPattern) {
    DartType wider = parent == null ? typeInPattern : parent.typeOf(key, typeInPattern);
    if (key instanceof Space.Getter getter) {
      DartType type = getter.extensionGetter() == null ? getterType(getter.name()) : null;
      return type != null && Subtyping.isSubtypeAtRunTime(type, wider) ? type : wider;
    }
    InterfaceType list = Hierarchy.asInstanceOf(type(), core.listClass());
    if (list == null) {
      return wider;
    }
    return Erasure.erase(key instanceof Space.Index ? list.arguments().get(0) : list);
  }

  private @Nullable DartType getterType(String name) {
    if (Types.resolveToBound(type()) instanceof RecordType record && record.field(name) != null) {
      return Erasure.erase(Objects.requireNonNull(record.field(name)));
    }
    Member member =
        Members.lookup(
            type(),
            MemberName.of(name, Members.interfaceTypeOf(type(), core).element().library()),
            core);
    return member == null ? null : Erasure.erase(member.readType());
  }

  /** The smaller regions that make up this one; null if it cannot be split. */
  @Nullable List<Region> split(List<Space> cases, Constants constants) {
    if (space.constant() != null || space.restrictsLength()) {
      return null;
    }
    DartType type = Types.isTop(type()) ? core.nullableObject() : type();
    if (type.hasQuestion()) {
      return List.of(part(type.withoutQuestion()), part(NullType.INSTANCE));
    }
    if (type instanceof TypeParameterType variable) {
      return List.of(part(Erasure.erase(variable.bound())));
    }
    if (type instanceof FutureOrType futureOr) {
      return List.of(part(futureOr.argument()), part(futureOr.future()));
    }
    if (!(type instanceof InterfaceType named)) {
      return null;
    }
    if (named.element() == core.boolClass()) {
      return List.of(part(Constant.primitive(core, true)), part(Constant.primitive(core, false)));
    }
    if (named.element().isEnum()) {
      return enumValues(named, constants);
    }
    return named.element().has(Modifier.SEALED) ? sealedSubtypes(named) : lengths(cases);
  }

  private List<Region> enumValues(InterfaceType type, Constants constants) {
    List<Region> parts = new ArrayList<>();
    for (VariableElement value : type.element().enumValues()) {
      Constant constant = constants.valueOf(value);
      if (constant != null
          && Subtyping.isSubtypeAtRunTime(constant.type(), SealedTypes.overapproximate(type))) {
        parts.add(part(constant));
      }
    }
    return parts;
  }

  private List<Region> sealedSubtypes(InterfaceType type) {
    List<Region> parts = new ArrayList<>();
    for (DartType subtype : SealedTypes.subtypesOf(type)) {
      parts.add(part(subtype));
    }
    return parts;
  }

  /** Lists of each length that the cases tell apart, and then all the longer ones. */
  private @Nullable List<Region> lengths(List<Space> cases) {
    int head = 0;
    int tail = 0;
    for (Space pattern : cases) {
      head = Math.max(head, pattern.exact() ? pattern.length() + 1 : 0);
      for (Space.Key key : pattern.properties().keySet()) {
        if (key instanceof Space.Index element) {
          head = Math.max(head, element.index() + 1);
          tail = Math.max(tail, -element.index());
        }
      }
    }
    if (head + tail == 0 || Hierarchy.asInstanceOf(type(), core.listClass()) == null) {
      return null;
    }
    List<Region> parts = new ArrayList<>();
    for (int length = 0; length <= head + tail; length++) {
      parts.add(
          new Region(core, new Space(type(), null, length, length < head + tail, Map.of()), this));
    }
    return parts;
  }

  private Region part(DartType type) {
    return new Region(core, Space.of(type), this);
  }

  private Region part(Constant constant) {
    return new Region(core, new Space(constant.type(), constant, 0, false, Map.of()), this);
  }

  @Override
  public String toString() {
    if (space.constant() != null) {
      return space.constant().toString();
    }
    if (space.restrictsLength()) {
      return "a list of length " + space.length() + (space.exact() ? "" : " or more");
    }
    return type() == NullType.INSTANCE ? "null" : type().toString();
  }
}
