package org.dartconformance.internal.reference.design.staticinstancesamename;

import org.dartconformance.internal.reference.declaration.DeclarationDesign;

/** A static and an instance member may share a base name. */
final class SharedMemberNames implements DeclarationDesign {
  @Override
  public boolean allowsStaticBesideInstance() {
    return true;
  }
}
