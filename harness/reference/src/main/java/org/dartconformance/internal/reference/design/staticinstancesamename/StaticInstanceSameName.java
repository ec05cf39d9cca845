package org.dartconformance.internal.reference.design.staticinstancesamename;

import java.util.Map;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.resolution.BareNameDesign;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.jspecify.annotations.Nullable;

/** A bare name cannot choose between the two members. */
public final class StaticInstanceSameName implements BareNameDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "static-instance-same-name", new StaticInstanceSameName(), new SharedMemberNames());

  @Override
  public @Nullable Failure objectTo(ContainerElement container, MemberName name) {
    if (!has(container.staticMembers(), name) || !has(container.instanceMembers(), name)) {
      return null;
    }
    return new Failure(
        Kind.AMBIGUOUS_NAME,
        "'" + name + "' is both a static and an instance member here, so it needs a receiver.");
  }

  private static boolean has(Map<MemberName, FunctionElement> members, MemberName name) {
    return members.containsKey(name) || members.containsKey(name.setter());
  }
}
