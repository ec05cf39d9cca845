package org.dartconformance.internal.reference.resolution;

import java.util.function.Function;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Member;
import org.jspecify.annotations.Nullable;

/** What {@code e.m} means. */
public sealed interface Resolution
    permits Resolution.Instance,
        Resolution.OfExtension,
        Resolution.Structural,
        Resolution.Unchecked,
        Resolution.Overloaded,
        Failure {

  /** The member of an interface or an extension that was found, if one was. */
  default @Nullable Member declaredMember() {
    if (this instanceof Instance instance) {
      return instance.member();
    }
    return this instanceof OfExtension added ? added.member() : null;
  }

  /** A member of the interface of a class, mixin, enum or extension type. */
  record Instance(Member member) implements Resolution {}

  /** A member of an extension. */
  record OfExtension(AppliedExtension extension, Member member) implements Resolution {}

  /** A record's field, or a function's {@code call}. */
  record Structural(DartType type) implements Resolution {}

  /** Any use is allowed and has this type: {@code dynamic}, {@code Never} or the invalid type. */
  record Unchecked(DartType type) implements Resolution {}

  /** An ambiguity that the arguments of a call may yet settle. */
  record Overloaded(Failure ambiguity, Function<Trial, Resolution> choice) implements Resolution {}

  /** Checks a call against one candidate, to no lasting effect. */
  @FunctionalInterface
  interface Trial {
    /** The type of the call, or null if it would be an error. */
    @Nullable DartType typeOfCall(OfExtension candidate);
  }
}
