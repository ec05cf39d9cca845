/** Finds what turning a flag on does to existing programs. */
@NullMarked
package org.dartconformance.internal.core.whatif;

import org.jspecify.annotations.NullMarked;
