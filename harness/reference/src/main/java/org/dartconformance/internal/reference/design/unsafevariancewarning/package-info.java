/** A member that needs a check in its callers gets a warning. */
@NullMarked
package org.dartconformance.internal.reference.design.unsafevariancewarning;

import org.jspecify.annotations.NullMarked;
