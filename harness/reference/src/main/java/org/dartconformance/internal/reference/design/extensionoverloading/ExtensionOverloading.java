package org.dartconformance.internal.reference.design.extensionoverloading;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberQuery;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Subtyping;

/** Arguments, then return types, settle an ambiguous call. */
public final class ExtensionOverloading implements MemberDesign {
  public static final Flag FLAG =
      Flag.proposal("extension-overloading", new ExtensionOverloading());

  private record Viable(Resolution.OfExtension candidate, DartType type) {}

  @Override
  public Resolution revise(MemberQuery query, Resolution answer) {
    if (!(answer instanceof Failure ambiguity) || ambiguity.kind() != Kind.AMBIGUOUS_EXTENSION) {
      return answer;
    }
    List<AppliedExtension> applicable = query.applicableExtensions();
    List<Resolution.OfExtension> candidates = new ArrayList<>();
    for (AppliedExtension extension : applicable) {
      if (applicable.stream().anyMatch(other -> other.isMoreSpecificThan(extension))) {
        continue;
      }
      if (!(extension.resolve(query.name()) instanceof Resolution.OfExtension candidate)
          || !candidate.member().element().isMethod()) {
        return ambiguity;
      }
      candidates.add(candidate);
    }
    return new Resolution.Overloaded(ambiguity, trial -> choose(candidates, trial, ambiguity));
  }

  private static Resolution choose(
      List<Resolution.OfExtension> candidates, Resolution.Trial trial, Failure ambiguity) {
    List<Viable> viable = new ArrayList<>();
    for (Resolution.OfExtension candidate : candidates) {
      DartType type = trial.typeOfCall(candidate);
      if (type != null) {
        viable.add(new Viable(candidate, type));
      }
    }
    for (Viable one : viable) {
      if (viable.stream()
          .allMatch(other -> other == one || isProperSubtype(one.type(), other.type()))) {
        return one.candidate();
      }
    }
    return ambiguity;
  }

  private static boolean isProperSubtype(DartType sub, DartType sup) {
    return Subtyping.isSubtype(sub, sup) && !Subtyping.isSubtype(sup, sub);
  }
}
