package org.dartconformance.internal.reference.constant;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.value.EnumEntry;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.Primitives;
import org.dartconformance.internal.reference.value.SymbolValue;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/** The value of a constant expression. Two are equal exactly when they are {@code identical}. */
public final class Constant {
  /** The constant {@code null}. */
  public static final Constant NULL = new Constant(Form.PRIMITIVE, NullType.INSTANCE, List.of());

  /** What a constant is made of. */
  public enum Form {
    /** The datum is the value: null, a number, bool, string, symbol or type. */
    PRIMITIVE,
    /** The parts are the elements. */
    LIST,
    /** The parts are the elements. */
    SET,
    /** The parts are keys and values in turn. */
    MAP,
    /** The parts are the fields, in the order of {@link RecordType#fieldTypes}. */
    RECORD,
    /**
     * The parts are the fields by {@link FieldLayout}; an enum's datum is its {@link EnumEntry}.
     */
    INSTANCE,
    /** The datum is a top-level or static {@link FunctionElement}. */
    FUNCTION,
    /** The datum is a {@link ConstructorFunction}. */
    CONSTRUCTOR,
    /** The only part is a generic function, and the datum is a list of type arguments. */
    INSTANTIATION
  }

  private final Form form;
  private final DartType type;
  private final Object datum;
  private final List<Constant> parts;
  // Kept, because constants that share parts can be exponentially larger than their source.
  private final int hash;

  Constant(Form form, DartType type, Object datum, List<Constant> parts) {
    this.form = form;
    this.type = type;
    this.datum = datum;
    this.parts = parts;
    this.hash = (type.hashCode() * 31 + datum.hashCode()) * 31 + parts.hashCode();
  }

  Constant(Form form, DartType type, List<Constant> parts) {
    this(form, type, Null.VALUE, parts);
  }

  /** Wraps a Long, Double, Boolean, String, {@code Null.VALUE}, symbol or type value. */
  public static Constant primitive(CoreTypes core, Object value) {
    return new Constant(Form.PRIMITIVE, Primitives.typeOf(value, core), value, List.of());
  }

  public Form form() {
    return form;
  }

  /** The run-time type; for a collection, the public type that it implements. */
  public DartType type() {
    return type;
  }

  /** See {@link Form}. */
  public Object datum() {
    return datum;
  }

  /** See {@link Form}. */
  public List<Constant> parts() {
    return parts;
  }

  /** The type arguments of an instantiation. */
  public List<DartType> typeArguments() {
    List<DartType> types = new ArrayList<>();
    for (Object argument : (List<?>) datum) {
      types.add((DartType) argument);
    }
    return types;
  }

  /** The value if it is primitive, and otherwise this. */
  public Object value() {
    return form == Form.PRIMITIVE ? datum : this;
  }

  public boolean isNull() {
    return value() == Null.VALUE;
  }

  /** Whether {@code ==} is known to be identity, as the key of a constant map needs. */
  public boolean hasPrimitiveEquality() {
    return switch (form) {
      case PRIMITIVE -> !(datum instanceof Double);
      case RECORD -> parts.stream().distinct().allMatch(Constant::hasPrimitiveEquality);
      case INSTANCE -> inheritsFromObject("==") && inheritsFromObject("hashCode");
      default -> true;
    };
  }

  private boolean inheritsFromObject(String name) {
    FunctionElement member =
        Members.implementation(((InterfaceType) type).element(), MemberName.of(name));
    return member == null || member.container() == member.core().objectClass();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Constant that
            && hash == that.hash
            && form == that.form
            && type.equals(that.type)
            && datum.equals(that.datum)
            && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** A short description for messages. */
  @Override
  public String toString() {
    if (datum instanceof EnumEntry entry) {
      return entry.enumName() + "." + entry.name();
    }
    if (datum instanceof String) {
      return "'" + datum + "'";
    }
    if (datum instanceof TypeValue literal) {
      return literal.type().toString();
    }
    if (datum instanceof SymbolValue symbol) {
      return "#" + symbol.name();
    }
    return form == Form.PRIMITIVE ? datum.toString() : "a constant of type '" + type + "'";
  }
}
