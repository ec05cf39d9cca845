package org.dartconformance.internal.reference.ir;

import org.dartconformance.internal.reference.element.MemberElement;

/**
 * Gives the code of members, of the program and of the core library alike, and checks and lowers it
 * on first use. It is not asked for members that have no declaration, such as default constructors.
 */
public interface CodeSource {
  /** The code of a function, accessor, field or constructor. */
  Code codeOf(MemberElement member);
}
