/** Every enum has the static methods {@code parse} and {@code tryParse}. */
@NullMarked
package org.dartconformance.internal.reference.design.enumparse;

import org.jspecify.annotations.NullMarked;
