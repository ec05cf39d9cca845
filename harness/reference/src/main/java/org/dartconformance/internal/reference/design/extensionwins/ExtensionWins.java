package org.dartconformance.internal.reference.design.extensionwins;

import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberQuery;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Flag;

/** An applicable extension is tried before the receiver's own members. */
public final class ExtensionWins implements MemberDesign {
  public static final Flag FLAG = Flag.proposal("extension-wins", new ExtensionWins());

  @Override
  public Resolution revise(MemberQuery query, Resolution answer) {
    Resolution added = query.inExtensions();
    return added != null ? added : answer;
  }
}
