/** Any extension adds its static members and constructors to the declaration that it is on. */
@NullMarked
package org.dartconformance.internal.reference.design.staticextensions;

import org.jspecify.annotations.NullMarked;
