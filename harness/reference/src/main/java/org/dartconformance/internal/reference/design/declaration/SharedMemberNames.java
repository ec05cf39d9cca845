package org.dartconformance.internal.reference.design.declaration;

/** {@code static-instance-same-name}: a static and an instance member may share a base name. */
final class SharedMemberNames implements DeclarationDesign {
  @Override
  public boolean allowsStaticBesideInstance() {
    return true;
  }
}
