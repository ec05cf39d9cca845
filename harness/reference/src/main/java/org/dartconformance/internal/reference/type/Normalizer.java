package org.dartconformance.internal.reference.type;

import org.jspecify.annotations.Nullable;

/**
 * The normal form of a type, by which run-time types are compared (normalization specification).
 */
public final class Normalizer extends TypeMapper {
  private static final Normalizer INSTANCE = new Normalizer();

  private Normalizer() {}

  /** The specification's NORM. */
  public static DartType normalize(DartType type) {
    return INSTANCE.map(type);
  }

  @Override
  protected @Nullable DartType replace(DartType part, Variance position) {
    if (part instanceof FutureOrType futureOr) {
      DartType union = futureOr(futureOr.core(), map(futureOr.argument()));
      boolean hasNull = Types.isNullable(union);
      return part.hasQuestion() && !hasNull ? union.nullable() : union;
    }
    if (part instanceof TypeParameterType && Types.isBottom(part.withoutQuestion())) {
      return part.hasQuestion() ? NullType.INSTANCE : NeverType.INSTANCE;
    }
    return null;
  }

  private static DartType futureOr(CoreTypes core, DartType argument) {
    if (Types.isTop(argument) || Types.isObject(argument)) {
      return argument;
    }
    if (argument == NeverType.INSTANCE) {
      return core.future(argument);
    }
    return argument == NullType.INSTANCE
        ? core.future(argument).nullable()
        : new FutureOrType(core, argument);
  }
}
