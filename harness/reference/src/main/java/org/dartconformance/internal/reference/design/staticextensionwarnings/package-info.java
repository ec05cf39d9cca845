/** The two warnings that the static extensions draft and its generic constructors recommend. */
@NullMarked
package org.dartconformance.internal.reference.design.staticextensionwarnings;

import org.jspecify.annotations.NullMarked;
