/** Makes new programs from existing cases. Start at {@code Generator}. */
@NullMarked
package org.dartconformance.internal.fuzz.generate;

import org.jspecify.annotations.NullMarked;
