/** A {@code static extension} adds static members and constructors to another declaration. */
@NullMarked
package org.dartconformance.internal.reference.design.staticextensiondeclarations;

import org.jspecify.annotations.NullMarked;
