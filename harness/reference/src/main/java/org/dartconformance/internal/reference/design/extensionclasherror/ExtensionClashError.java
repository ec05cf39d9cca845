package org.dartconformance.internal.reference.design.extensionclasherror;

import java.util.List;
import org.dartconformance.internal.reference.resolution.AppliedExtension;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberQuery;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;

/** An access that a member and an extension could both serve. */
public final class ExtensionClashError implements MemberDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "extension-clash-error", new ExtensionClashError(), new ClashingExtensionMembers());

  @Override
  public Resolution revise(MemberQuery query, Resolution answer) {
    List<AppliedExtension> rivals = query.applicableExtensions();
    if (rivals.isEmpty() || query.inType() == null) {
      return answer;
    }
    return new Failure(
        Kind.EXTENSION_CLASH,
        "Both '"
            + query.receiver()
            + "' and the extension "
            + rivals.get(0)
            + " have a member '"
            + query.name().text()
            + "'.");
  }
}
