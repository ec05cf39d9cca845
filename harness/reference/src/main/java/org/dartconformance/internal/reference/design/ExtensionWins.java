package org.dartconformance.internal.reference.design;

import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberQuery;
import org.dartconformance.internal.reference.resolution.Resolution;

/** {@code extension-wins}: an applicable extension is tried before the receiver's own members. */
final class ExtensionWins implements MemberDesign {
  @Override
  public Resolution revise(MemberQuery query, Resolution answer) {
    Resolution added = query.inExtensions();
    return added != null ? added : answer;
  }
}
