package org.dartconformance.internal.reference.design.extensionoverrides;

import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberQuery;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Flag;

/** The extensions whose member says {@code override} are tried before anything else. */
public final class ExtensionOverrides implements MemberDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "extension-overrides", ProposedSyntax.OVERRIDE_MODIFIER, new ExtensionOverrides());

  @Override
  public Resolution revise(MemberQuery query, Resolution answer) {
    MemberName name = query.name();
    Resolution marked =
        query
            .among(each -> overrides(each, name) || overrides(each, name.counterpart()))
            .inExtensions();
    return marked != null ? marked : answer;
  }

  private static boolean overrides(ExtensionElement extension, MemberName name) {
    FunctionElement member = extension.instanceMember(name);
    return member != null && member.has(Modifier.OVERRIDE);
  }
}
