/** {@code static export S;} gives a declaration the static members of another. */
@NullMarked
package org.dartconformance.internal.reference.design.staticexports;

import org.jspecify.annotations.NullMarked;
